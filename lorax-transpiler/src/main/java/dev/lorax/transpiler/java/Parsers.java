package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expressions for the runtime's parsers, which read the printed form of a type. */
final class Parsers {
    private static final ClassName PARSER = ClassName.runtime("Parser");

    private final Emission emission;
    private final LocalNames locals;

    Parsers(Emission emission, LocalNames locals) {
        this.emission = emission;
        this.locals = locals;
    }

    /** A tree of no given degree gets the least that fits. */
    Expression of(Type type, @Nullable Expression degree) {
        if (type instanceof Type.Tree tree) {
            Expression wanted = degree != null ? degree : constant(PARSER, "ANY");
            return tree.element() instanceof Primitive primitive
                    ? call(primitive + "Tree", wanted)
                    : call("tree", of(tree.element(), null), wanted);
        } else if (type instanceof Type.ListOf list) {
            return call("list", of(list.item(), null));
        } else if (type instanceof Type.Dict dict && !dict.isByNode()) {
            return call("dict", of(dict.key(), null), of(dict.value(), null));
        } else if (type instanceof Type.Tuple) {
            return call("tuple", fieldReader(type));
        } else if (type instanceof RecordType declared) {
            return inHelper(type, declared.className(), inner -> inner.ofRecord(declared));
        } else if (type instanceof EnumType declared) {
            return declared.isPlain()
                    ? call("oneOf", Nodes.call(emission.imports.scope(declared.className()), "values"))
                    : inHelper(type, declared.className(), inner -> inner.ofCases(declared));
        } else if (type instanceof Primitive primitive) {
            return constant(PARSER, primitive.name());
        } else if (type == Type.Simple.STRING || type.equals(Type.JavaClass.STRING)) {
            return constant(PARSER, type == Type.Simple.STRING ? "STRING" : "JAVA_STRING");
        }
        // The type has no printed form, so a large literal holds none of it: its list is empty, or its case unused.
        return oneOf(type);
    }

    /** A type that has a name may hold itself, so its parser is a method, which may call itself. */
    private Expression inHelper(Type type, ClassName className, Function<Parsers, Expression> build) {
        String wish = "parserOf" + Nodes.capitalised(className.simpleName());
        String method = emission.helpers.helper(List.of(type), List.of(wish), name -> {
            Expression parser = build.apply(new Parsers(emission, new LocalNames(emission.unit)));
            return emission.privateMethod(Type.JavaClass.of(PARSER, type), name, List.of(), Nodes.returning(parser));
        });
        return Nodes.call(null, method);
    }

    private Expression ofRecord(RecordType type) {
        return call("record", Literals.shortString(type.toString()), fieldReader(type));
    }

    private Expression ofCases(EnumType type) {
        return oneOf(type, type.cases().stream().map(each -> ofCase(each, type)).toArray(Expression[]::new));
    }

    private Expression ofCase(RecordType each, EnumType type) {
        String name = each.className().simpleName();
        return each.fields().isEmpty() ? call("constant", constant(type.className(), name)) : ofRecord(each);
    }

    private Expression oneOf(Type type, Expression... cases) {
        return call("oneOf", cases).setTypeArguments(emission.imports.typeArguments(List.of(type)));
    }

    /** A lambda that reads the fields of a record or a tuple, and makes one. */
    private Expression fieldReader(Type type) {
        return locals.scoped(() -> {
            String in = locals.declare("in");
            List<Expression> fields = new ArrayList<>();
            for (Type field : RecordType.fieldTypes(type)) {
                fields.add(Nodes.call(new NameExpr(in), "next", of(field, declaredDegree(type, fields.size()))));
            }
            return Nodes.lambda(List.of(in), new ExpressionStmt(Aggregates.construct(emission, type, fields)));
        });
    }

    private @Nullable Expression declaredDegree(Type owner, int index) {
        Integer degree = owner instanceof RecordType declared
                ? declared.fields().get(index).degree()
                : null;
        if (degree == null) {
            return null;
        }
        return degree == Degree.OPEN ? constant(JavaView.TREE, "OPEN") : Literals.integer(degree);
    }

    private MethodCallExpr call(String method, Expression... arguments) {
        return Nodes.call(emission.imports.scope(PARSER), method, arguments);
    }

    private Expression constant(ClassName owner, String name) {
        return new FieldAccessExpr(emission.imports.scope(owner), name);
    }
}
