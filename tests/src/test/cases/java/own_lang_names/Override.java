/** Hides the class that generated code would mean by this name. */
public final class Override {
    public static int own() {
        return 1;
    }

    private Override() {}
}
