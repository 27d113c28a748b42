package dev.lorax.tests.treepp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each fault names its line, and its cause in Tree++'s own terms. */
class FaultsTest {
    private static final String START = "node<int> t = [NULL, 1] <<+ 2, none; func<void>() f; int zero;\n";
    private static final String CYCLE = "a node cannot move below itself: that would make a cycle";
    private static final List<List<String>> FAULTS = List.of(
            List.of("none.data", ".data: the node is NULL"),
            List.of("none.data = 1", ".data: the node is NULL"),
            List.of("none.parent", ".parent: the node is NULL"),
            List.of("none.parent = t", ".parent: the node is NULL"),
            List.of("none.children", ".children: the node is NULL"),
            List.of("root(none)", "root: the node is NULL"),
            List.of("depth(none)", "depth: the node is NULL"),
            List.of("none:0", "x:n: the node is NULL"),
            List.of("[none, 1]", "[parent, value]: the parent is NULL; to start a tree, write `NULL` itself"),
            List.of("t:2", "x:n: there is no node 2 in a tree whose last is 1"),
            List.of("t:(-1)", "x:n: there is no node -1 in a tree whose last is 1"),
            List.of("t:1(t:1)", "x:n: there is no node 1 in a subtree whose last is 0"),
            List.of("t:0 = NULL", "x:n = y: the top node of a tree cannot be replaced or removed"),
            List.of("t:1 = t", "x:n = y: " + CYCLE),
            List.of("t.parent = t", ".parent: " + CYCLE),
            List.of("t:1 <<+ t", "<<+: " + CYCLE),
            List.of("t >>+ none", ">>+: the node to add is NULL"),
            List.of("none <<+ 1", "<<+: the node is NULL"),
            List.of("t:1 <<+ [0] 1", "<<+: the node has no children"),
            List.of("t:1 >>", ">>: the node has no children"),
            List.of("t:1 <<-", "<<-: the node has no children"),
            List.of("t >>^ [1]", ">>^: there is no child 1 in a node with 1 child"),
            List.of("t << [-1]", "<<: there is no child -1 in a node with 1 child"),
            List.of("(1, 2)[2]", "t[i]: there is no item 2 in a tuple of length 2"),
            List.of("1 / zero", "/: division by zero"),
            List.of("1 % 0", "%: division by zero"),
            List.of("f()", "the function that was called is NULL"));

    @TestFactory
    Stream<DynamicTest> saysWhatWentWrong() {
        List<JavaFile> files = Harness.transpile(Request.of(IntStream.range(0, FAULTS.size())
                .mapToObj(i -> new SourceFile(
                        "fault" + i + ".tpp", null, START + FAULTS.get(i).get(0) + ";"))
                .toArray(SourceFile[]::new)));
        ClassLoader loader = Harness.compile(files).loader(List.of());
        return IntStream.range(0, FAULTS.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        FAULTS.get(i).get(0),
                        () -> assertThat(Harness.launch(loader, files.get(i).className(), List.of(), "")
                                        .err())
                                .contains(FAULTS.get(i).get(1) + "\n", "fault" + i + ".tpp:2")));
    }
}
