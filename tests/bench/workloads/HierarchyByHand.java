import java.util.ArrayList;
import java.util.List;

public class HierarchyByHand {
    static final class Node {
        final int id, weight;
        final List<Node> children = new ArrayList<>();

        Node(int id, int weight) {
            this.id = id;
            this.weight = weight;
        }
    }

    static Node build(int count, int seed) {
        List<Node> nodes = new ArrayList<>(List.of(new Node(0, 1)));
        for (int id = 1; id < count; id++) {
            seed = (seed * 1103 + 12345) % 1299709;
            Node item = new Node(id, seed % 1000);
            nodes.get(seed % id).children.add(item);
            nodes.add(item);
        }
        return nodes.get(0);
    }

    static long total(Node t) {
        long weight = t.weight;
        for (Node c : t.children) weight += total(c);
        return weight;
    }

    static long score(Node t, int pass) {
        long score = t.weight * pass + t.id;
        for (Node c : t.children) score += score(c, pass);
        return score;
    }

    public static void main(String[] args) {
        long result = 0;
        for (int round = 0; round < 40; round++) {
            Node t = build(100000, round);
            for (int pass = 0; pass < 5; pass++) result += total(t) + score(t, pass);
        }
        System.out.println(result);
    }
}
