package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs written against the released classes and flags still compile, link and run. */
class ReleasedSurfaceTest {
    @TempDir
    Path folder;

    @Test
    void nothingReleasedIsLostOrChanged() throws Exception {
        Surface released = released();
        assertThat(released.facts()).containsKeys("org.seriation.Seriation", "seriate solve");
        assertThat(released.breaksIn(Surface.ofProject(Path.of("..")))).isEmpty();
    }

    @Test
    void noticesALostFlagANewRequiredOneAndALostCommand() {
        Surface before = Surface.parse(List.of("solve", "  --seed VALUE", "score"));
        Surface after = Surface.parse(List.of("solve", "  --key VALUE", "  demands --key VALUE"));
        assertThat(before.breaksIn(after))
                .containsExactly("score is gone", "solve lost: --seed VALUE", "solve gained: demands --key VALUE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void f() {} }               | class A { void f() {} }                | lost: void f()
            class A { public void f(int x) {} }          | class A { public void f(long x) {} }   | lost: void f(int)
            class A { public void f() {} }               | class A { public static void f() {} }  | lost: void f()
            class A { public void f() {} }               | class A { public final void f() {} }   | lost: void f()
            class A { public static final int N = 1; }   | class A { public static final int N = 2; } | N = 1
            class A {}                                   | final class A {}                       | can be extended
            class A {}                                   | abstract class A {}                    | lost: new()
            class A { public interface B {} }            | class A { interface B {} }             | A.B is gone
            class A extends RuntimeException {}          | class A extends Exception {}           | is a RuntimeException
            interface A { Iterable<String> f(); }        | interface A { Iterable<Long> f(); }    | Iterable<String>
            interface A { void f(); }                    | interface A { void f() throws Exception; } | lost: void f()
            interface A { void f(int... x); }            | interface A { void f(int[] x); }       | f(int...)
            interface A {}                               | interface A { void f(); }              | implementation of f()
            interface A {}                               | interface A extends Runnable {}        | of run()
            interface A { default void f() {} }          | interface A { void f(); }              | implementation of f()
            enum A { X, Y }                              | enum A { X, Y, Z }                     | constants X, Y
            enum A { X, Y }                              | enum A { Y, X }                        | constants X, Y
            record A(int x) {}                           | record A(int x, int y) { public A(int x) { this(x, 0); } } | components x
            sealed interface A { record B() implements A {} } | sealed interface A { record B() implements A {} record C() implements A {} } | a case for A$C
            """)
    void noticesABreak(String before, String after, String mention) throws Exception {
        assertThat(compile(before).breaksIn(compile(after))).anyMatch(line -> line.contains(mention));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A { void f(); }      | interface A { default void f() {} default void g() {} }
            class A { public void f() {} } | class A extends Exception { public void f() {} public void g() {} }
            interface A { void f(); }      | interface A extends B {} interface B { void f(); }
            """)
    void allowsGrowth(String before, String after) throws Exception {
        assertThat(compile(before).breaksIn(compile(after))).isEmpty();
    }

    private static Surface released() throws IOException {
        return Surface.parse(Files.readAllLines(Path.of("src/test/resources/released/surface.txt")));
    }

    private Surface compile(String source) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("A.java"), "public " + source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes.toString(), file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return Surface.of("A", loader.loadClass("A"));
        }
    }
}
