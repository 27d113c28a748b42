import java.io.IOException;

public class Lib {
    public interface Source {
        Object next() throws IOException;
    }

    public interface Words {
        String next();
    }

    public interface Both extends Source, Words {}

    public static Both both() {
        return () -> "oak";
    }
}
