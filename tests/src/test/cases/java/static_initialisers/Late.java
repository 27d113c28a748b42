public class Late {
    public static int zero;

    static {
        Main.xs.add(3);
    }
}
