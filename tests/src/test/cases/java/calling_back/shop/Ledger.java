package shop;

import static shop.Stock.total;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import shop.Stock.Item;

/** Java whose signatures mention Lorax's types, and whose bodies call Lorax. */
public final class Ledger {
    public static final Item SAMPLE = new Item(Text.of("pen"), 2);
    public static final int LIMIT = Stock.limit + 1;

    private Ledger() {}

    public static Item dearer(Item item) { return new Item(item.name(), item.price() + 1); }
    public static int audit(Tree<Stock.Item> items) { return total(items); }
    public static List<Item> samples() { return List.of(SAMPLE); }
    public static IntTree grown(IntTree t) { return Stock.doubled(t); }
    public static Tuple2<Integer, Text> swap(Tuple2<Text, Integer> p) { return new Tuple2<>(p.second(), p.first()); }
    public static Function<Integer, Integer> adder(int n) { return x -> x + n; }
    public static int lookUp(NavigableMap<Text, Integer> d) { return d.get(Text.of("a")); }
    public static String greeting() { return Stock.greet("Java") + Stock.class_(1) + Stock.count(Tree.of("x")); }
    static int neighbourly() { return 7; }
}
