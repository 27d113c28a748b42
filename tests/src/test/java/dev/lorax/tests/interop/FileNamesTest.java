package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.JavaFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which class a file becomes. */
class FileNamesTest {
    private static final String BODY = """
            record Pair(string name, list<int> items);
            int main(list<string> args) { println(Pair("a", {abs(-1)})[], 1[2] + 3, Math.max(1, 2), <1, 2>); }
            """;

    @TempDir
    Path folder;

    @Test
    void awkwardNamesGiveClassesThatCompile() throws IOException {
        Map<String, String> classes = new TreeMap<>(Map.ofEntries(
                Map.entry("com/acme/org_chart.lrx", "com.acme.OrgChart"),
                Map.entry("a/my file-v1.2.lrx", "a.MyFileV12"),
                Map.entry("a/2048.lrx", "a._2048"),
                Map.entry("a/c++.lrx", "a.C__"),
                Map.entry("a/_.lrx", "a.__"),
                Map.entry("a/package-info.lrx", "a.PackageInfo"),
                Map.entry("a/pair.lrx", "a.Pair"),
                Map.entry("b/string.lrx", "b.String"),
                Map.entry("b/object.lrx", "b.Object"),
                Map.entry("b/list.lrx", "b.List"),
                Map.entry("b/tree.lrx", "b.Tree"),
                Map.entry("b/trees.lrx", "b.Trees"),
                Map.entry("b/program.lrx", "b.Program"),
                Map.entry("b/record.lrx", "b.Record"),
                Map.entry("b/lorax_source.lrx", "b.LoraxSource"),
                Map.entry("native/2d/my-app/x.lrx", "native_._2d.my_app.X"),
                Map.entry("tree/string/x.lrx", "tree.string.X")));
        Project project = new Project(folder);
        for (String path : classes.keySet()) {
            project.with(path, BODY);
        }
        assertThat(project.transpile()).map(JavaFile::className).containsExactlyElementsOf(classes.values());
        assertThat(project.build().resolve("a/_2048.class")).exists();
    }

    @Test
    void aFileIsImportedByItsFoldersOrByTheirJavaNames() throws IOException {
        new Project(folder)
                .with("main.lrx", """
                        import native.A;
                        import native_.B;
                        import tree.string.C;
                        int main() { println(A.n, B.n, C.n); } // out: 123
                        """)
                .with("native/a.lrx", "package native; int n = 1;")
                .with("native/b.lrx", "int n = 2;")
                .with("tree/string/c.lrx", "package tree.string; int n = 3;")
                .verify();
    }

    @Test
    void aPackageLineMustAgreeWithTheFolder() throws IOException {
        new Project(folder)
                .with("com/acme/main.lrx", "package org.acme; // error")
                .verify();
    }

    @Test
    void twoFilesForOneClassAreBothNamed() throws IOException {
        assertThat(new Project(folder)
                        .with("p/a_b.lrx", "")
                        .with("p/a-b.lrx", "")
                        .diagnostics())
                .contains("error", "p/a_b.lrx", "p/a-b.lrx", "`p.AB`");
        assertThat(new Project(folder)
                        .with("p/a_b.lrx", "")
                        .with("p/ab.lrx", "")
                        .diagnostics())
                .contains("error", "p/a_b.lrx", "p/ab.lrx", "letter case");
        assertThat(new Project(folder)
                        .with("p/a_b.lrx", "")
                        .with("p/Ab.java", "")
                        .diagnostics())
                .contains("error", "p/a_b.lrx", "Ab.java");
    }

    @Test
    void aClassMayNotShareItsNameWithAPackage() throws IOException {
        assertThat(new Project(folder)
                        .with("p/shop.lrx", "")
                        .with("p/Shop/cart.lrx", "")
                        .diagnostics())
                .contains("error", "p/shop.lrx", "p/Shop/cart.lrx");
    }
}
