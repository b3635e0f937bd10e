package dev.kitsmith.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesugarLambdasTest {
  /** Each kind of target, and each conversion that a method reference may need. */
  private static final String SAMPLE =
      """
      import java.util.*;
      import java.util.function.*;

      public class Sample implements Supplier<List<Object>> {
        interface Greeter {
          default Supplier<String> greeting() { return () -> "hello " + name(); }
          private String name() { return "you"; }
        }

        class Inner {
          IntSupplier secret() { return Sample.this::secret; }
        }

        private int secret() { return 7; }
        private static double half(double number) { return number / 2; }

        public List<Object> get() {
          long big = 1L << 40;
          double small = 0.5;
          List<Object> all = new ArrayList<>();
          Consumer<Object> add = all::add;
          LongFunction<String> captures = more -> big + more + " " + small;
          Function<String, StringBuilder> makes = StringBuilder::new;
          Function<List<?>, Object> boxes = List::size;
          Function<Integer, Double> unboxes = Sample::half;
          Function<Character, Double> unboxesLetter = Sample::half;
          IntToDoubleFunction widens = Sample::half;
          ToLongFunction<String> widensResult = String::length;
          add.accept(captures.apply(1));
          add.accept(makes.apply("ab").reverse().toString());
          add.accept(boxes.apply(all));
          add.accept(unboxes.apply(3));
          add.accept(unboxesLetter.apply('A'));
          add.accept(widens.applyAsDouble(5));
          add.accept(widensResult.applyAsLong("four"));
          add.accept(new Inner().secret().getAsInt());
          add.accept(new Greeter() {}.greeting().get());
          add.accept(add.getClass().isHidden());
          return all;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void eachLambdaDoesWhatItDidAndIsNoLongerMadeAtRunTime() throws Exception {
    compile(SAMPLE);
    List<Object> linked = run();

    desugar();
    desugar();

    assertThat(linked)
        .containsExactly("1099511627777 0.5", "ba", 2, 1.5, 32.5, 2.5, 4L, 7, "hello you", true);
    linked.set(linked.size() - 1, false);
    assertThat(run()).isEqualTo(linked);
  }

  @Test
  void theLambdasOfAnEarlierSourceAreRemoved() throws IOException {
    compile("class Sample { Runnable a = () -> {}; Runnable b = () -> {}; }");
    desugar();
    compile("class Sample { Runnable a = () -> {}; }");
    desugar();

    assertThat(folder.toFile().list())
        .containsOnly("Sample.java", "Sample.class", "Sample$$Lambda0.class");
  }

  private void compile(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("Sample.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "--release", "17", file.toString()))
        .isZero();
  }

  private void desugar() throws IOException {
    DesugarLambdas.main(new String[] {folder.toString()});
  }

  private List<Object> run() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Supplier<?> sample = (Supplier<?>) loader.loadClass("Sample").getConstructor().newInstance();
      return new ArrayList<>((List<?>) sample.get());
    }
  }
}
