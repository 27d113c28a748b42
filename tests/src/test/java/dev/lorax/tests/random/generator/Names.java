package dev.lorax.tests.random.generator;

import java.util.List;

/** Names that Java reserves, or that the generated code and the runtime use for ends of their own. */
final class Names {
    /** No function is called by one of these, so a variable that holds a function hides none. */
    static final List<String> VARIABLES = words("""
            a b c x y t class class_ final this super goto switch byte _ __ in var record list
            value value2 node node2 text items chosen holds part next end round function old e args java dev Math
            Lists Values Program Tree Objects größe 树 case default try catch finally throw choice subject thrown""");

    /** These are the names of functions too. */
    static final List<String> VARIABLES_OF_DATA = words("size print double keys child");

    static final List<String> FUNCTIONS = words("""
            f g new do static void wait toString equals hashCode clone getClass yield_ setChild setValue listOf plus
            divide checkDegree nodes withX withX_ entry retype svg assert_ é""");

    static final List<String> RECORDS =
            words("Pair Text Object Integer List Tuple2 Ref Record IntTree Function Trees Override LoraxOrigin enum");

    static final List<String> FIELDS = words("x X pay class old first toString hashCode loraxFields wait value java");

    static final List<String> ENUMS = words("Op Shape Enum Comparable Patterns Catches Class Override");

    /** No variable or function has one of these names, but a record or an enum may. */
    static final List<String> CASES = words(
            "Add Num Red Op Shape String Object List Text Integer Record Tuple2 Enum Trees native const ordinal valueOf É");

    private Names() {}

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
