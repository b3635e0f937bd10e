package dev.kitsmith.internal.bytecode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each lambda and method reference in a folder of classes into a class of its own.
 *
 * <p>Java would make those classes at run time, at about a millisecond each. Even from a class-data
 * archive, linking them takes a third of the time in which a command starts.
 */
public final class DesugarLambdas {
  private static final String SUFFIX = "$$Lambda";

  private final Path folder;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Set<ClassNode> changed = new LinkedHashSet<>();

  private DesugarLambdas(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder, and changes it in place. A second run changes nothing. */
  public static void main(String[] args) throws IOException {
    DesugarLambdas desugaring = new DesugarLambdas(Path.of(args[0]));
    desugaring.read();
    desugaring.removeStale();
    desugaring.desugar();
  }

  private void read() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
  }

  /** A class that javac has compiled again no longer lists the lambdas of an earlier run. */
  private void removeStale() throws IOException {
    for (ClassNode node : classes.values()) {
      ClassNode host = node.name.contains(SUFFIX) ? classes.get(node.nestHostClass) : node;
      if (host != node
          && (host == null || host.nestMembers == null || !host.nestMembers.contains(node.name))) {
        Files.delete(file(node.name));
      }
    }
  }

  private void desugar() throws IOException {
    for (ClassNode owner : classes.values()) {
      int count = 0;
      for (MethodNode method : owner.methods) {
        method.name = LambdaClass.bodyName(method.name);
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode call && LambdaClass.isLambda(call)) {
            LambdaClass lambda = new LambdaClass(owner.name + SUFFIX + count++, call);
            method.instructions.set(call, lambda.creation());
            addToNest(lambda, owner);
          }
        }
      }
    }
    for (ClassNode node : changed) {
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      Files.write(file(node.name), writer.toByteArray());
    }
  }

  /** As a member of its owner's nest, the class may call the private method that holds its body. */
  private void addToNest(LambdaClass lambda, ClassNode owner) throws IOException {
    ClassNode host =
        owner.nestHostClass == null ? owner : requireNonNull(classes.get(owner.nestHostClass));
    host.visitNestMember(lambda.name());
    changed.addAll(List.of(owner, host));
    Files.write(file(lambda.name()), lambda.bytes(host));
  }

  private Path file(String className) {
    return folder.resolve(className + ".class");
  }
}
