package dev.kitsmith.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site.
 *
 * @param name as class files spell it, with slashes
 */
record LambdaClass(String name, InvokeDynamicInsnNode call) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "create";
  private static final String INSTANCE = "INSTANCE";

  /**
   * Refuses a serializable lambda, or one that needs bridges, for which Java has another factory.
   */
  static boolean isLambda(InvokeDynamicInsnNode call) {
    if (call.bsm.getName().equals("altMetafactory")) {
      throw new IllegalArgumentException("cannot make a class for " + call.bsmArgs[1]);
    }
    return call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  /**
   * The new name of a method, which changes if javac made it for a lambda's body. Tools such as
   * ArchUnit pass over a method of that name when they find no lambda that calls it.
   */
  static String bodyName(String method) {
    return method.startsWith("lambda$") ? "$" + method : method;
  }

  /** The instruction that takes the place of the call, with the same effect on the stack. */
  AbstractInsnNode creation() {
    return captured().length == 0
        ? new FieldInsnNode(Opcodes.GETSTATIC, name, INSTANCE, implemented().getDescriptor())
        : new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, call.desc);
  }

  byte[] bytes(ClassNode nestHost) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
    out.visit(
        nestHost.version,
        access,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {implemented().getInternalName()});
    out.visitNestHost(nestHost.name);
    writeConstructor(out);
    writeFactory(out);
    writeMethod(out);
    return out.toByteArray();
  }

  private void writeConstructor(ClassWriter out) {
    GeneratorAdapter code =
        new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor(), null, null, out);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    Type[] captured = captured();
    for (int i = 0; i < captured.length; i++) {
      out.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          field(i),
          captured[i].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self(), field(i), captured[i]);
    }
    code.returnValue();
    code.endMethod();
  }

  /** A lambda that captures nothing is made only once. */
  private void writeFactory(ClassWriter out) {
    boolean once = captured().length == 0;
    Method factory = once ? Method.getMethod("void <clinit>()") : new Method(FACTORY, call.desc);
    GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, out);
    code.newInstance(self());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self(), constructor());
    if (once) {
      out.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
          INSTANCE,
          implemented().getDescriptor(),
          null,
          null);
      code.putStatic(self(), INSTANCE, implemented());
    }
    code.returnValue();
    code.endMethod();
  }

  /** The interface's method passes the captured values and then its arguments to the target. */
  private void writeMethod(ClassWriter out) {
    Type erased = (Type) call.bsmArgs[0];
    Handle target = (Handle) call.bsmArgs[1];
    Type[] actual = ((Type) call.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_PUBLIC, new Method(call.name, erased.getDescriptor()), null, null, out);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] captured = captured();
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self(), field(i), captured[i]);
    }
    for (int i = 0; i < actual.length; i++) {
      code.loadArg(i);
      convert(erased.getArgumentTypes()[i], actual[i], code);
      convert(actual[i], wanted.get(captured.length + i), code);
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        bodyName(target.getName()),
        target.getDesc(),
        target.isInterface());
    convert(
        constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType(), code);
    code.returnValue();
    code.endMethod();
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("javac makes no lambda that calls " + target);
    };
  }

  /** Casts, boxes, unboxes or widens the value on the stack. A return ignores what lies there. */
  private static void convert(Type from, Type to, GeneratorAdapter code) {
    if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private Type self() {
    return Type.getObjectType(name);
  }

  private Type implemented() {
    return Type.getReturnType(call.desc);
  }

  private Type[] captured() {
    return Type.getArgumentTypes(call.desc);
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, captured());
  }

  private static String field(int index) {
    return "captured" + index;
  }
}
