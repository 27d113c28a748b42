public final class Tax {
    private Tax() {}

    public static int gross() {
        return Main.base() + 2;
    }
}
