/** Hides the class that generated code would mean by this name. */
public final class Runnable {
    public static int own() {
        return 1;
    }

    private Runnable() {}
}
