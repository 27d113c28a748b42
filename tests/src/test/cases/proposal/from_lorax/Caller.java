public class Caller {
    public static int call() {
        return Untyped.twice(21);
    }
}
