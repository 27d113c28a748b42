import javax.swing.tree.DefaultMutableTreeNode;

public class AllocateBySwing {
    static DefaultMutableTreeNode build(int levels) {
        var node = new DefaultMutableTreeNode(levels);
        if (levels > 0) {
            node.add(build(levels - 1));
            node.add(build(levels - 1));
        }
        return node;
    }

    static int total(DefaultMutableTreeNode t) {
        int total = (Integer) t.getUserObject();
        for (int i = 0; i < t.getChildCount(); i++) total += total((DefaultMutableTreeNode) t.getChildAt(i));
        return total;
    }

    public static void main(String[] args) {
        var kept = build(20);
        int sum = 0;
        for (int round = 0; round < 3000; round++) sum += total(build(14));
        System.out.println(sum + total(kept));
    }
}
