package dev.lorax.tests.maven;

import java.util.List;
import java.util.function.Consumer;

/** A module as it is first built, and an edit to it, after which a build must give what a clean one gives. */
record Change(String module, Consumer<Project> start, Consumer<Project> edit) {
    private static final String RECORD = "record Point(int x, int y);\nint f() { return 1; }";
    private static final String USES_LIMIT = "void main() { var limit = Limits.limit(); println(limit); }";
    private static final String OTHER_FOLDER = "<sourceDirectory>src/other</sourceDirectory>";

    static final List<Change> ALL = List.of(
            new Change(
                    "edited",
                    p -> p.lorax("a.lrx", RECORD).lorax("untouched.lrx", "// İı é 木\nstring TITLE() { return \"é\"; }"),
                    p -> p.lorax("a.lrx", "int f() { return 2; }")),
            new Change(
                    "imported",
                    p -> p.lorax("inner/limits.lrx", "int limit() { return 1; }")
                            .lorax("user.lrx", "import inner.Limits;\n" + USES_LIMIT),
                    p -> p.lorax("inner/limits.lrx", "double limit() { return 1.5; }")),
            new Change(
                    "java-signature",
                    p -> p.java("Limits.java", "public class Limits { static public int limit() { return 1; } }")
                            .lorax("user.lrx", USES_LIMIT),
                    p -> p.java("Limits.java", "public class Limits { static public long limit() { return 1; } }")),
            new Change(
                    "library",
                    p -> p.lorax("lib/limits.lrx", "int limit() { return 1; }"),
                    p -> p.lorax("lib/limits.lrx", "tree<int>(2) limit() { return 1[2, 3]; }")),
            new Change(
                    "library-user",
                    p -> p.dependsOn("library").lorax("user.lrx", "import lib.Limits;\n" + USES_LIMIT),
                    p -> {}),
            new Change(
                    "enums",
                    p -> p.lorax("lib/ops.lrx", "enum Side { Left, Right } enum Op { Add, Mul } final int LIMIT = 1;"),
                    p -> p.lorax(
                            "lib/ops.lrx",
                            "enum Side { Middle, Left, Right } enum Op { Num(int n), Add } final int LIMIT = 2;")),
            new Change("enums-user", p -> p.dependsOn("enums").lorax("user.lrx", """
                            import static lib.Ops.*;
                            void main() {
                                println(switch (Side.Right) { case Left -> "l"; case Right -> "r"; default -> "?"; });
                                println(switch (Op.Add) { case Add -> LIMIT; default -> 0; });
                            }"""), p -> {}),
            new Change(
                    "star-target",
                    p -> p.lorax("user.lrx", "import extra.*;\nvoid main() { println(Math.abs(-1)); }"),
                    p -> p.lorax("extra/math.lrx", "string abs(int n) { return \"own\"; }")),
            new Change(
                    "dialect",
                    p -> p.lorax("sum.lrx", "int main() { print(1.5); }"),
                    p -> p.options("<dialect>classic</dialect>")),
            new Change(
                    "plugin-version",
                    p -> p.lorax("a.lrx", RECORD),
                    p -> p.inPom(
                            "maven-plugin</artifactId><version>" + Repository.VERSION,
                            "maven-plugin</artifactId><version>" + Repository.LATER_VERSION)),
            new Change(
                    "renamed-and-moved",
                    p -> p.lorax("old/name.lrx", RECORD).lorax("here/item.lrx", RECORD),
                    p -> p.delete("src/main/lorax/old/name.lrx")
                            .delete("src/main/lorax/here/item.lrx")
                            .lorax("old/title.lrx", RECORD)
                            .lorax("there/item.lrx", RECORD)),
            new Change("last-deleted", p -> p.lorax("p/a.lrx", RECORD), p -> p.delete("src/main/lorax/p/a.lrx")),
            new Change(
                    "rewritten-in-java",
                    p -> p.lorax("a.lrx", RECORD),
                    p -> p.delete("src/main/lorax/a.lrx").java("A.java", "class A {}")),
            new Change(
                    "excluded-and-redirected",
                    p -> p.lorax("a.lrx", RECORD).lorax("b.lrx", RECORD),
                    p -> p.options("<excludes><exclude>b.lrx</exclude></excludes>")
                            .options("<outputDirectory>target/elsewhere</outputDirectory>")),
            new Change(
                    "shared-folder",
                    p -> p.execution("other", "generate", OTHER_FOLDER)
                            .lorax("a.lrx", RECORD)
                            .write("src/other/stays.lrx", RECORD)
                            .write("src/other/moves.lrx", RECORD)
                            .write("target/generated-sources/lorax/Foreign.java", "class Foreign {}"),
                    p -> p.delete("src/main/lorax/a.lrx")
                            .delete("src/other/moves.lrx")
                            .lorax("moves.lrx", RECORD)),
            new Change(
                    "two-outputs",
                    p -> p.execution("other", "generate", OTHER_FOLDER + "<outputDirectory>target/b</outputDirectory>")
                            .lorax("limits.lrx", "int limit() { return 1; }")
                            .write("src/other/user.lrx", USES_LIMIT),
                    p -> p.lorax("limits.lrx", "long limit() { return 1; }")),
            new Change(
                    "execution-removed",
                    p -> p.execution("other", "generate", OTHER_FOLDER)
                            .lorax("a.lrx", RECORD)
                            .write("src/other/b.lrx", RECORD),
                    p -> p.inPom("<id>other</id><goals><goal>generate</goal></goals>", "<id>idle</id>")),
            new Change(
                    "no-encoding",
                    p -> p.inPom("<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>", "")
                            .inPom("<arg>-Werror</arg>", "")
                            .lorax("incidents.lrx", "// é\nvoid main() { println(\"é木\", 1234.5); }"),
                    p -> {}));

    @Override
    public String toString() {
        return module;
    }
}
