public class HeapByHand {
    static final class Node {
        final int key;
        Node left, right;

        Node(int key) { this.key = key; }
    }

    static Node merge(Node a, Node b) {
        if (a == null) return b;
        if (b == null) return a;
        if (b.key < a.key) return merge(b, a);
        Node merged = merge(a.right, b);
        a.right = a.left;
        a.left = merged;
        return a;
    }

    public static void main(String[] args) {
        int seed = 0, sum = 0;
        for (int round = 0; round < 30; round++) {
            Node heap = null;
            for (int i = 0; i < 100000; i++) {
                seed = (seed * 1103 + 12345) % 1299709;
                heap = merge(heap, new Node(seed));
            }
            while (heap != null) {
                sum = sum * 31 + heap.key;
                heap = merge(heap.left, heap.right);
            }
        }
        System.out.println(sum);
    }
}
