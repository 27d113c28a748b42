package dev.lorax.tests.treepp;

import dev.lorax.tests.harness.LanguageChecks;
import dev.lorax.tests.harness.LanguageChecks.Fault;
import dev.lorax.transpiler.front.Language;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each fault names its line, and its cause in Tree++'s own terms. */
class FaultsTest {
    private static final LanguageChecks TREEPP = new LanguageChecks(Language.TREEPP);
    private static final String START = "node<int> t = [NULL, 1] <<+ 2, none; func<void>() f; int zero;";
    private static final String CYCLE = "a node cannot move below itself: that would make a cycle";
    private static final List<Fault> FAULTS = List.of(
            fault("none.data", ".data: the node is NULL"),
            fault("none.data = 1", ".data: the node is NULL"),
            fault("none.parent", ".parent: the node is NULL"),
            fault("none.parent = t", ".parent: the node is NULL"),
            fault("none.children", ".children: the node is NULL"),
            fault("root(none)", "root: the node is NULL"),
            fault("depth(none)", "depth: the node is NULL"),
            fault("none:0", "x:n: the node is NULL"),
            fault("[none, 1]", "[parent, value]: the parent is NULL; to start a tree, write `NULL` itself"),
            fault("t:2", "x:n: there is no node 2 in a tree whose last is 1"),
            fault("t:(-1)", "x:n: there is no node -1 in a tree whose last is 1"),
            fault("t:1(t:1)", "x:n: there is no node 1 in a subtree whose last is 0"),
            fault("t:0 = NULL", "x:n = y: the top node of a tree cannot be replaced or removed"),
            fault("t:1 = t", "x:n = y: " + CYCLE),
            fault("t.parent = t", ".parent: " + CYCLE),
            fault("t:1 <<+ t", "<<+: " + CYCLE),
            fault("t >>+ none", ">>+: the node to add is NULL"),
            fault("none <<+ 1", "<<+: the node is NULL"),
            fault("t:1 <<+ [0] 1", "<<+: the node has no children"),
            fault("t:1 >>", ">>: the node has no children"),
            fault("t:1 <<-", "<<-: the node has no children"),
            fault("t >>^ [1]", ">>^: there is no child 1 in a node with 1 child"),
            fault("t << [-1]", "<<: there is no child -1 in a node with 1 child"),
            fault("(1, 2)[2]", "t[i]: there is no item 2 in a tuple of length 2"),
            fault("1 / zero", "/: division by zero"),
            fault("1 % 0", "%: division by zero"),
            fault("f()", "the function that was called is NULL"));

    @TestFactory
    Stream<DynamicTest> saysWhatWentWrong() {
        return TREEPP.faults(START, FAULTS);
    }

    private static Fault fault(String expression, String message) {
        return new Fault(expression + ";", message + "\n");
    }
}
