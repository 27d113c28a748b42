import dev.lorax.runtime.Tree;

public final class Meddler {
    private Meddler() {}

    public static Tree<Main.Count> madeForNull(Main.Count value) {
        Tree<Main.Count> node = Tree.of((Main.Count) null);
        node.set(value);
        return node;
    }

    public static void clear(Tree<Main.Count> node) {
        node.set(null);
    }
}
