package dev.lorax.transpiler.java;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import java.util.List;

/** Lorax's records as Java's, with what the runtime needs to print, compare and copy them without reflection. */
final class Records {
    private static final ClassName LORAX_RECORD = ClassName.runtime("LoraxRecord");

    private final Emission emission;
    private final Imports imports;
    private final RecordNodes nodes;

    Records(Emission emission) {
        this.emission = emission;
        this.imports = emission.imports;
        this.nodes = new RecordNodes(emission);
    }

    RecordDeclaration build(Member.RecordClass declared) {
        RecordType type = declared.type();
        RecordDeclaration built = new RecordDeclaration(
                Nodes.modifiers(Nodes.access(declared.isPrivate())),
                type.className().simpleName());
        type.fields().forEach(field -> built.addParameter(imports.type(field.type()), field.javaName()));
        built.getImplementedTypes().add(imports.raw(LORAX_RECORD));
        List<Expression> fields = type.fields().stream()
                .<Expression>map(field -> new NameExpr(field.javaName()))
                .toList();
        Expression array = new ArrayCreationExpr(
                imports.type(Type.JavaClass.OBJECT),
                new NodeList<>(new ArrayCreationLevel()),
                new ArrayInitializerExpr(new NodeList<>(fields)));
        built.addMember(override(new Type.JavaArray(Type.JavaClass.OBJECT), "loraxFields", array));
        if (!type.toString().equals(type.className().simpleName())) {
            built.addMember(override(Type.JavaClass.STRING, "loraxName", Literals.shortString(type.toString())));
        }
        if (mayHoldString(type)) {
            List<Expression> copies = type.fields().stream()
                    .map(field -> mayHoldString(field.type())
                            ? emission.runtimeCall("Values", "copyKey", new NameExpr(field.javaName()))
                            : (Expression) new NameExpr(field.javaName()))
                    .toList();
            built.addMember(override(type, "loraxCopy", Nodes.create(imports.classType(type), copies)));
        }
        nodes.addTo(built, type);
        built.getMembers().forEach(member -> Plumbing.mark(member, imports));
        return built;
    }

    private static boolean mayHoldString(Type type) {
        return type == Type.Simple.STRING
                || RecordType.fieldTypes(type).stream().distinct().anyMatch(Records::mayHoldString);
    }

    private MethodDeclaration override(Type result, String name, Expression value) {
        return emission.override(
                Modifier.Keyword.PUBLIC, imports.type(result), name, List.of(), Nodes.block(new ReturnStmt(value)));
    }
}
