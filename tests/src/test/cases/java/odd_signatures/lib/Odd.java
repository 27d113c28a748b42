package lib;

import java.util.List;

public class Odd {
    private static class Token implements Comparable<Token> {
        @Override
        public int compareTo(Token other) {
            return 0;
        }
    }

    enum Mode {
        FAST
    }

    private static class Shell {
        public static class Core {
            public int size = 4;

            public int twice() {
                return 2 * size;
            }
        }
    }

    public static class Box<T> {
        public class Lid<U> {
            public String name() {
                return "lid";
            }
        }

        public class Inside {
            public T get() {
                return null;
            }
        }

        public Lid<String> lid() {
            return new Lid<>();
        }

        public Inside inside() {
            return new Inside();
        }
    }

    public interface Scale<T extends Number> {
        T apply(T value);
    }

    public static Token token() {
        return new Token();
    }

    public static List<Token> tokens() {
        return new java.util.ArrayList<>(List.of(token()));
    }

    public static int redeem(Token token) {
        return 1;
    }

    public static int redeemAll(List<Token> tokens) {
        return tokens.size();
    }

    public static Mode mode() {
        return Mode.FAST;
    }

    public static Shell.Core core() {
        return new Shell.Core();
    }

    public static String scale(Scale<?> scale) {
        return "scaled";
    }

    @SuppressWarnings("unchecked")
    public static <T extends Comparable<T>> int count(T... items) {
        return items.length;
    }
}
