import java.util.Set;
import java.util.TreeSet;

public class SearchByTreeSet {
    static int seed;

    static int next() { return seed = (seed * 1103 + 12345) % 1299709; }

    public static void main(String[] args) {
        Set<Integer> keys = new TreeSet<>(Set.of(650000));
        int added = 0, found = 0;
        for (int i = 0; i < 300000; i++) if (keys.add(next())) added++;
        for (int i = 0; i < 3000000; i++) if (keys.contains(next())) found++;
        System.out.println(added + " " + found);
    }
}
