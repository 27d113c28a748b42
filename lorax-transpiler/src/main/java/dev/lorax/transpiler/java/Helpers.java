package dev.lorax.transpiler.java;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.JavaNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The private methods that a class turns out to need: for the records that it uses, and its {@link Parts}. */
final class Helpers {
    private final Emission emission;

    /** By a key that tells what the helper is for. */
    private final Map<List<Object>, String> names = new HashMap<>();

    private final Set<List<Object>> taken = new HashSet<>();
    private final List<MethodDeclaration> methods = new ArrayList<>();

    Helpers(Emission emission) {
        this.emission = emission;
    }

    void add(MethodDeclaration method) {
        methods.add(method);
    }

    /** Hands over the methods that have been made since the last time. */
    List<MethodDeclaration> take() {
        List<MethodDeclaration> made = List.copyOf(methods);
        methods.clear();
        return made;
    }

    /** The method that copies a record with another value in one field. */
    String wither(RecordType type, int index) {
        RecordType.Field changed = type.fields().get(index);
        return helper(List.of(type, index), type, "with" + Nodes.capitalised(changed.javaName()), name -> {
            String old = changed.javaName().equals("old") ? "before" : "old";
            List<Expression> fields = new ArrayList<>();
            type.fields().forEach(field -> fields.add(Nodes.call(new NameExpr(old), field.javaName())));
            fields.set(index, new NameExpr(changed.javaName()));
            Imports imports = emission.imports;
            List<Parameter> parameters = List.of(
                    new Parameter(imports.type(type), old),
                    new Parameter(imports.type(changed.type()), changed.javaName()));
            Expression copy = Nodes.create(imports.classType(type), fields);
            return emission.privateMethod(type, name, parameters, Nodes.returning(copy));
        });
    }

    /** Helpers may share a name if they differ in {@code overload}. The name is known before the body, which may use it. */
    private String helper(List<Object> key, Object overload, String wish, Function<String, MethodDeclaration> build) {
        String name = names.get(key);
        if (name == null) {
            name = JavaNames.free(wish, candidate -> isTaken(overload, candidate));
            names.put(key, name);
            taken.add(List.of(overload, name));
            methods.add(build.apply(name));
        }
        return name;
    }

    /** The name of a helper that is not overloaded. It takes the first of some names that is free, or else the last. */
    String helper(List<Object> key, List<String> wishes, Function<String, MethodDeclaration> build) {
        String wish =
                wishes.stream().filter(name -> !isTaken("", name)).findFirst().orElse(wishes.get(wishes.size() - 1));
        return helper(key, "", wish, build);
    }

    private boolean isTaken(Object overload, String name) {
        return emission.imports.isTakenByMethod(name) || taken.contains(List.of(overload, name));
    }
}
