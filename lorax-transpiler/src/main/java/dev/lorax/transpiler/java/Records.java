package dev.lorax.transpiler.java;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.List;

/** Lorax's records as Java's, with what the runtime needs to print, compare and copy them without reflection. */
final class Records {
    private static final ClassName LORAX_RECORD = ClassName.runtime("LoraxRecord");

    private final Emission emission;
    private final Imports imports;

    Records(Emission emission) {
        this.emission = emission;
        this.imports = emission.imports;
    }

    RecordDeclaration build(RecordType type, NodeList<Modifier> modifiers) {
        RecordDeclaration built =
                new RecordDeclaration(modifiers, type.className().simpleName());
        type.fields().forEach(field -> built.addParameter(imports.type(field.type()), field.javaName()));
        EnumType owner = type.owner();
        built.getImplementedTypes().add(imports.raw(owner == null ? LORAX_RECORD : owner.className()));
        if (owner != null) {
            built.addMember(emission.override(
                    Primitive.INT,
                    "loraxOrdinal",
                    Literals.integer(owner.cases().indexOf(type))));
        }
        List<Expression> fields = Nodes.fieldNames(type);
        Expression array = new ArrayCreationExpr(
                imports.type(Type.JavaClass.OBJECT),
                new NodeList<>(new ArrayCreationLevel()),
                new ArrayInitializerExpr(new NodeList<>(fields)));
        if (owner == null || !fields.isEmpty()) {
            built.addMember(emission.override(new Type.JavaArray(Type.JavaClass.OBJECT), "loraxFields", array));
        }
        if (type.isRenamed()) {
            built.addMember(
                    emission.override(Type.JavaClass.STRING, "loraxName", Literals.shortString(type.toString())));
        }
        if (mayHoldString(type)) {
            List<Expression> copies = type.fields().stream()
                    .map(field -> mayHoldString(field.type())
                            ? emission.runtimeCall("Values", "copyKey", new NameExpr(field.javaName()))
                            : (Expression) new NameExpr(field.javaName()))
                    .toList();
            built.addMember(emission.override(type, "loraxCopy", Nodes.create(imports.classType(type), copies)));
        }
        emission.recordNodes.addTo(built, type);
        built.getMembers().forEach(emission::generated);
        return built;
    }

    private static boolean mayHoldString(Type type) {
        return RecordType.holds(type, Type.Simple.STRING::equals);
    }
}
