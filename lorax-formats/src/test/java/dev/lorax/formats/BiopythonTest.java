package dev.lorax.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another program reads our Newick. This is skipped without Debian's python3-biopython. */
class BiopythonTest {
    private static final String PYTHON = "/usr/bin/python3";

    private static final String SCRIPT = """
            import sys
            from Bio import Phylo
            for tree in Phylo.parse(sys.argv[1], "newick"):
                for c in tree.find_clades():
                    print(len(c), c.name, c.branch_length, c.confidence, c.comment)
            """;

    @Test
    void readsOurNewick(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import Bio").start().waitFor() == 0);
        Path file = folder.resolve("ours.nwk");
        String text = "((Homo sapiens:1.51E-4[&&NHX:S=human],'a,(b):c':[&rate=2]1e-30)95:2,x_y)top;[&R](a,b);";
        Newick.write(Newick.readAll(Source.ofText(text)), file);

        Process python = new ProcessBuilder(PYTHON, "-c", SCRIPT, file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), UTF_8)).isEqualTo("""
                        2 top None None None
                        2 None 2.0 95 None
                        0 Homo sapiens 0.000151 None &&NHX:S=human
                        0 a,(b):c 1e-30 None &rate=2
                        0 x_y None None None
                        2 None None None &R
                        0 a None None None
                        0 b None None None
                        """);
    }
}
