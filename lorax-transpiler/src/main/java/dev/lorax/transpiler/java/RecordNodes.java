package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.VoidType;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.source.JavaNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A record is immutable, so {@code t@.pay += 5} makes a new one. Where a file does that, the record gets a class of node
 * with the fields inline. The records that pass in and out of such a node are gone once the JIT has inlined it.
 */
final class RecordNodes {
    /** With more, the node's methods grow too long to be inlined, and every read would make a record. */
    private static final int MOST_FIELDS = 16;

    private final Emission emission;
    private final Imports imports;
    private final Set<RecordType> assignedInNodes = new HashSet<>();

    RecordNodes(Emission emission) {
        this.emission = emission;
        this.imports = emission.imports;
        emission.unit.functions().forEach(function -> Walk.each(function.body(), this::note));
    }

    private void note(Expr expression) {
        boolean setsValue = Exprs.is(expression, Intrinsic.SET_VALUE) || Exprs.is(expression, Intrinsic.NODE_SET_VALUE);
        if (setsValue
                && expression.operands().get(1) instanceof Expr.With with
                && with.type() instanceof RecordType type) {
            assignedInNodes.add(type);
        }
    }

    /** Gives a record its node class, if it gains by one. */
    void addTo(RecordDeclaration built, RecordType type) {
        if (!assignedInNodes.contains(type) || type.fields().size() > MOST_FIELDS) {
            return;
        }
        String name = JavaNames.free("Node", candidate -> wouldHide(candidate, built));
        Type base = Type.JavaClass.of(ClassName.runtime("RecordTree"), type);
        Expression fresh = Nodes.create(new ClassOrInterfaceType(null, name), List.of());
        built.addMember(emission.override(
                Keyword.PUBLIC, imports.type(base), "loraxNode", List.of(), Nodes.block(new ReturnStmt(fresh))));
        built.addMember(emission.ours(
                nodeClass(name, type).addExtendedType(imports.classType(base)),
                "Holds the fields in the tree itself, so that assigning one allocates nothing."));
    }

    private boolean wouldHide(String name, RecordDeclaration built) {
        return name.equals(built.getNameAsString())
                || name.equals(emission.unit.name().nestedName())
                || built.findAll(ClassOrInterfaceType.class).stream()
                        .anyMatch(used -> (used.getNameAsString() + ".").startsWith(name + "."));
    }

    private ClassOrInterfaceDeclaration nodeClass(String name, RecordType type) {
        ClassOrInterfaceDeclaration node = new ClassOrInterfaceDeclaration(
                Nodes.modifiers(Keyword.PRIVATE, Keyword.STATIC, Keyword.FINAL), false, name);
        List<String> fields =
                type.fields().stream().map(RecordType.Field::javaName).toList();
        String given = JavaNames.free("value", fields::contains);
        BlockStmt stores = Nodes.block();
        for (RecordType.Field field : type.fields()) {
            node.addMember(new FieldDeclaration(
                    Nodes.modifiers(Keyword.PRIVATE),
                    new VariableDeclarator(imports.type(field.type()), field.javaName())));
            stores.addStatement(new AssignExpr(
                    new NameExpr(field.javaName()),
                    new FieldAccessExpr(new NameExpr(given), field.javaName()),
                    AssignExpr.Operator.ASSIGN));
        }
        Expression loaded = Nodes.create(
                imports.classType(type),
                fields.stream().<Expression>map(NameExpr::new).toList());
        node.addMember(emission.override(
                Keyword.PROTECTED, imports.type(type), "load", List.of(), Nodes.block(new ReturnStmt(loaded))));
        node.addMember(emission.override(
                Keyword.PROTECTED, new VoidType(), "store", List.of(new Parameter(imports.type(type), given)), stores));
        return node;
    }
}
