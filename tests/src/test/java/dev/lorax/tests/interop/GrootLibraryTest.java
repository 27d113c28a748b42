package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Java and Lorax see the same types and names of a (g)ROOT file, whether it is beside them or in a jar. */
class GrootLibraryTest extends LibraryFixture {
    private static final String LIBRARY = """
            (define (twice f x) (f (f x)))
            (define (has-key? t key) (pre-fold (lambda (x found) (|| found (== x key))) #f t))
            (define (tree->list t) (pre-flatten t))
            (define (add-one n) (+ n 1))
            (define (addOne n) (+ n 100))
            (define (main) 7)
            (define (last a a) a)
            (define (to-string) 's')
            (val empty? leaf?)
            (val limit (write 'a'))
            (print #f)
            (val limit (+ limit (+ 5 (print 'b'))))
            (val digits '(1 (2 leaf leaf) leaf))
            (val less-ten ((flurry -) 10))
            (val none leaf)
            """;
    private static final String LORAX = """
            import dev.lorax.runtime.Forest;
            import lib.Woods;

            int main() {
                println(Woods.twice((int x) -> x * 3, 2)); // out: 18
                // out: ab
                Forest<int> digits = Woods.digits();
                println(Woods.hasKey(digits, 2), Woods.treeToList(digits)); // out: true'(1 leaf (2 leaf leaf))
                println(Woods.limit(), Woods.lessTen()(3), Woods.last(0, Woods.main()), digits.element() + 1); // out: 5-772
                println(User.use()); // out: false 2 101 7 s true 5
                return 0;
            }
            """;
    private static final String JAVA = """
            import dev.lorax.runtime.Forest;
            import lib.Woods;

            public final class User {
                public static String use() {
                    Forest<Character> none = Woods.none();
                    boolean found = Woods.hasKey(none, 'c');
                    int limit = Woods.limit();
                    return found + " " + Woods.addOne_(1) + " " + Woods.addOne(1) + " " + Woods.main_() + " "
                            + Woods.toString_() + " " + Woods.isEmpty(none) + " " + limit;
                }
            }
            """;
    private static final String MISUSE = """
            import dev.lorax.runtime.Forest;
            import lib.Woods;
            void main() {
                Woods.hasKey(Forest.of(<1, 2>), <1, 2>);
                Woods.limit1();
            }
            """;

    GrootLibraryTest() {
        super("lib/woods.gt", LIBRARY, LORAX, JAVA);
    }

    @Test
    void refusesMisuse() throws IOException {
        assertThat(dependent().with("main.lrx", MISUSE).diagnostics())
                .contains("`hasKey` compares values of its type `K`", "has no `limit1`");
    }
}
