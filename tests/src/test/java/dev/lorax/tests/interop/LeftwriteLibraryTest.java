package dev.lorax.tests.interop;

/** Java and Lorax call a leftwrite file, whether it is beside them or in a jar. */
class LeftwriteLibraryTest extends LibraryFixture {
    private static final String LIBRARY = """
            _include "dictionary.lr"
            def calls 0
            ptln{"top level"}
            def count{}{ set calls calls + 1 }
            def point{y x}{ def sum{}{x + y} THIS }
            def push{list item}{ lApp{list item} toArray{list} }
            def apply{f x}{ f{x} }
            def member{o}{ o.k77 }
            def new{x}{ "old" }
            set new lambda{x}{ x + 1 }
            def stop{}{ HALT }
            done
            def never{}{ 1 }
            """;
    private static final String LORAX = """
            import lib.Tools;
            void main() {
                println(Tools.count(), Tools.count(), Tools.new("a")); // out: top level
                // out: 12a1
                println(User.use()); // out: [HALTED]
                // out: [sum, x, y] 12 [a][a] 8 77 0 refused refused 2 `never` is not defined
            }
            """;
    private static final String JAVA = """
            import dev.lorax.runtime.ExitException;
            import dev.lorax.runtime.LoraxException;
            import dev.lorax.runtime.leftwrite.Closure;
            import dev.lorax.runtime.leftwrite.Environment;
            import java.util.ArrayList;
            import java.util.List;
            import lib.Tools;

            public final class User {
                public static String use() {
                    Environment point = (Environment) Tools.point(2, 1);
                    point.put("x", 10);
                    List<Object> list = new ArrayList<>();
                    Object array = Tools.push(list, "a");
                    Closure twice = arguments -> 2 * (Integer) arguments[0];
                    Environment large = new Environment();
                    for (int i = 0; i < 100; i++) {
                        large.put("k" + i, i);
                    }
                    return point.keySet() + " " + ((Closure) point.get("sum")).call() + " " + list + array + " "
                            + Tools.apply(twice, 4) + " " + Tools.member(large) + " "
                            + ((Environment) Tools.newDictionary(null)).get("size") + " "
                            + failure(() -> point.put("z", 1)) + " " + failure(() -> point.remove("x")) + " "
                            + failure(Tools::stop) + " " + failure(Tools::never);
                }

                private static String failure(Runnable action) {
                    try {
                        action.run();
                        return "none";
                    } catch (UnsupportedOperationException refused) {
                        return "refused";
                    } catch (ExitException exit) {
                        return String.valueOf(exit.status());
                    } catch (LoraxException fault) {
                        return fault.getMessage();
                    }
                }
            }
            """;

    LeftwriteLibraryTest() {
        super("lib/tools.lr", LIBRARY, LORAX, JAVA);
    }
}
