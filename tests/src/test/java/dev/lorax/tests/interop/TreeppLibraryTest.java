package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Java and Lorax see the same types of a Tree++ file, whether it is beside them or in a jar. */
class TreeppLibraryTest extends LibraryFixture {
    private static final String LIBRARY = """
            int calls;
            tuple<string> names = ("ash", "elm");
            node<char> letters = [NULL, 'a'] <<+ 'b';
            func grow<node<int>>(node<int> tree, int mod) { calls++; return tree <<+ mod; }
            func scale<func<float>(float)>(float by) { return func<float>(float x) { return x * by; }; }
            func new<tuple<node<char>>>() { return letters.children; }
            func main<int>(int null) { return null; }
            print("only as a program");
            int late = 5;
            """;
    private static final String LORAX = """
            import lib.Woods;
            int main() {
                tree<int> t = Woods.grow(1[2], 3);
                list<tree<char>> kids = Woods.new();
                double x = Woods.scale(2.0)(1.25);
                Woods.calls += 10;
                println(t, kids#0@, x, Woods.names, Woods.calls); // out: 1[2, 3]b2.5{"ash", "elm"}11
                println(Woods.main(7), Woods.late); // out: 70
                println(User.use()); // out: 4[5] b 1.0 elm 12 7
                return 0;
            }
            """;
    private static final String JAVA = """
            import dev.lorax.runtime.CharTree;
            import dev.lorax.runtime.IntTree;
            import dev.lorax.runtime.Trees;
            import java.util.List;
            import java.util.function.Function;
            import lib.Woods;

            public final class User {
                public static String use() {
                    IntTree grown = Woods.grow(Trees.tree(4), 5);
                    List<CharTree> kids = Woods.new_();
                    Function<Double, Double> half = Woods.scale(0.5);
                    String name = Woods.names.get(1);
                    return grown + " " + kids.get(0).value() + " " + half.apply(2.0) + " " + name + " " + Woods.calls
                            + " " + Woods.main_(7);
                }
            }
            """;

    TreeppLibraryTest() {
        super("lib/woods.tpp", LIBRARY, LORAX, JAVA);
    }

    @Test
    void refusesMisuse() throws IOException {
        dependent()
                .with("main.lrx", "import lib.Woods;\nvoid main() { Woods.grow('a'['b'], 1); } // error")
                .verify();
    }

    @Test
    void isNotBlamedOnItsUsersWhenItIsWrong() throws IOException {
        String diagnostics = new Project(folder)
                .with("main.lrx", LORAX.replace("println(User.use());", ""))
                .with("lib/woods.tpp", LIBRARY + "int wrong = 1.5;")
                .diagnostics();
        assertThat(diagnostics).containsOnlyOnce("error:").contains("woods.tpp:10:13");
    }
}
