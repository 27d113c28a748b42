public class Api {
    public interface Box<T extends Number> {
        T get();
    }

    public static Object wider(Box<? extends java.io.Serializable> box) {
        return box.get();
    }

    public static Object unrelated(Box<? extends Comparable<?>> box) {
        return box.get();
    }
}
