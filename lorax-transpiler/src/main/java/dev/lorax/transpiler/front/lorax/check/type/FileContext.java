package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.source.Dialect;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the rules of types need to know of the file that is being checked. */
public interface FileContext {
    ClassName className();

    default String packageName() {
        return className().packageName();
    }

    Dialect dialect();

    JavaMembers javaMembers();

    /** The Java source that holds a class, or null. */
    @Nullable
    Path javaSource(ClassName name);

    /** The Lorax record, enum or case that a Java class is, or null. */
    @Nullable
    Type declaredType(ClassName name);

    /** The declared degree of each local, global and function result in the compilation. */
    Map<Object, Expr> degrees();

    /** The warnings of {@code javac} that the file's use of Java would draw. */
    Set<String> javaWarnings();
}
