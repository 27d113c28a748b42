package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.JavaNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The private methods that a class turns out to need: for the records that it uses, and its {@link Parts}. */
final class Helpers {
    private final Emission emission;
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Set<List<Object>> taken = new HashSet<>();
    private final List<MethodDeclaration> methods = new ArrayList<>();

    Helpers(Emission emission) {
        this.emission = emission;
    }

    List<MethodDeclaration> methods() {
        return methods;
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
            return method(type, name, parameters, Nodes.create(imports.classType(type), fields));
        });
    }

    /** The runtime's parser for a type. A tree of no given degree gets the least that fits. */
    Expression parser(Type type, @Nullable Expression degree, LocalNames locals) {
        if (type instanceof Type.Tree tree) {
            Expression wanted = degree != null ? degree : constant("ANY");
            return tree.element() instanceof Primitive primitive
                    ? emission.runtimeCall("Parser", primitive + "Tree", wanted)
                    : emission.runtimeCall("Parser", "tree", parser(tree.element(), null, locals), wanted);
        } else if (type instanceof Type.ListOf || type instanceof Type.Dict) {
            Expression[] parts = type.parts().stream()
                    .map(part -> parser(part, null, locals))
                    .toArray(Expression[]::new);
            return emission.runtimeCall("Parser", type instanceof Type.Dict ? "dict" : "list", parts);
        } else if (type instanceof Type.Tuple) {
            return emission.runtimeCall("Parser", "tuple", fieldReader(type, locals));
        } else if (type instanceof RecordType declared) {
            return Nodes.call(null, recordParser(declared));
        } else if (type instanceof EnumType declared) {
            return declared.isPlain()
                    ? emission.runtimeCall(
                            "Parser", "oneOf", Nodes.call(emission.imports.scope(declared.className()), "values"))
                    : Nodes.call(null, enumParser(declared));
        }
        return constant(
                type instanceof Primitive primitive
                        ? primitive.name()
                        : type == Type.Simple.STRING ? "STRING" : "JAVA_STRING");
    }

    private Expression constant(String name) {
        return new FieldAccessExpr(emission.imports.scope(ClassName.runtime("Parser")), name);
    }

    private String recordParser(RecordType type) {
        return helper(
                List.of(type),
                "",
                "parserOf" + Nodes.capitalised(type.className().simpleName()),
                name -> {
                    Expression reader = fieldReader(type, new LocalNames(emission.unit, Set.of()));
                    Expression parser =
                            emission.runtimeCall("Parser", "record", Literals.shortString(type.toString()), reader);
                    return method(Type.JavaClass.of(ClassName.runtime("Parser"), type), name, List.of(), parser);
                });
    }

    private String enumParser(EnumType type) {
        return helper(
                List.of(type),
                "",
                "parserOf" + Nodes.capitalised(type.className().simpleName()),
                name -> {
                    Expression[] cases = type.cases().stream()
                            .map(each -> caseParser(each, type))
                            .toArray(Expression[]::new);
                    Expression parser = emission.runtimeCall("Parser", "oneOf", cases)
                            .setTypeArguments(emission.imports.typeArguments(List.of(type)));
                    return method(Type.JavaClass.of(ClassName.runtime("Parser"), type), name, List.of(), parser);
                });
    }

    private Expression caseParser(RecordType each, EnumType type) {
        return each.fields().isEmpty()
                ? emission.runtimeCall(
                        "Parser",
                        "constant",
                        new FieldAccessExpr(
                                emission.imports.scope(type.className()),
                                each.className().simpleName()))
                : emission.runtimeCall(
                        "Parser",
                        "record",
                        Literals.shortString(each.toString()),
                        fieldReader(each, new LocalNames(emission.unit, Set.of())));
    }

    private Expression fieldReader(Type type, LocalNames locals) {
        return locals.scoped(() -> {
            String in = locals.declare("in");
            List<Expression> fields = new ArrayList<>();
            for (Type field : RecordType.fieldTypes(type)) {
                Integer degree = type instanceof RecordType declared
                        ? declared.fields().get(fields.size()).degree()
                        : null;
                Expression written = degree == null
                        ? null
                        : degree == Degree.OPEN
                                ? new FieldAccessExpr(emission.imports.scope(JavaView.TREE), "OPEN")
                                : Literals.integer(degree);
                fields.add(Nodes.call(new NameExpr(in), "next", parser(field, written, locals)));
            }
            return Nodes.lambda(List.of(in), new ExpressionStmt(Aggregates.construct(emission, type, fields)));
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

    /** A helper that cannot be overloaded, with a longer name in reserve. */
    String helper(List<Object> key, List<String> wishes, Function<String, MethodDeclaration> build) {
        boolean needsLonger = !names.containsKey(key) && isTaken("", wishes.get(0));
        return helper(key, "", wishes.get(needsLonger ? 1 : 0), build);
    }

    private boolean isTaken(Object overload, String name) {
        return emission.imports.hasMethod(name) || taken.contains(List.of(overload, name)) || Imports.mayImport(name);
    }

    private MethodDeclaration method(Type result, String name, List<Parameter> parameters, Expression value) {
        NodeList<Modifier> modifiers = Nodes.modifiers(Modifier.Keyword.PRIVATE, Modifier.Keyword.STATIC);
        return Nodes.method(
                modifiers, emission.imports.type(result), name, parameters, Nodes.block(new ReturnStmt(value)));
    }
}
