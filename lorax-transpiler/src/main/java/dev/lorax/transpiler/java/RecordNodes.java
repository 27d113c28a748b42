package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.JavaNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The class of node that holds a record's fields, and the methods by which the record's file reaches one of them. */
final class RecordNodes {
    private final Emission emission;
    private final Imports imports;
    private final Set<RecordType> withNodes = new HashSet<>();

    RecordNodes(Emission emission) {
        this.emission = emission;
        this.imports = emission.imports;
        for (Member member : emission.unit.members()) {
            if (member instanceof Member.RecordClass declared && declared.hasNode()) {
                withNodes.add(declared.type());
            }
        }
    }

    /** Gives a record its node class, if it has one. */
    void addTo(RecordDeclaration built, RecordType type) {
        if (!withNodes.contains(type)) {
            return;
        }
        String name = nodeName(type);
        Type base = Type.JavaClass.of(ClassName.runtime("RecordTree"), type);
        Expression fresh = Nodes.create(new ClassOrInterfaceType(null, name), List.of());
        built.addMember(emission.override(base, "loraxNode", fresh));
        built.addMember(emission.ours(
                nodeClass(name, type).addExtendedType(imports.classType(base)),
                "Holds the fields in the tree itself, which saves an object for each node."));
    }

    /** Inside the record, the name must hide no class that is used there. */
    private String nodeName(RecordType type) {
        List<String> used = new ArrayList<>(
                List.of(type.className().simpleName(), emission.unit.name().nestedName()));
        for (RecordType.Field field : type.fields()) {
            imports.type(field.type())
                    .findAll(ClassOrInterfaceType.class)
                    .forEach(named -> used.add(named.getNameAsString()));
        }
        return JavaNames.free("Node", name -> used.stream().anyMatch(other -> (other + ".").startsWith(name + ".")));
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
            stores.addStatement(Nodes.assign(
                    new NameExpr(field.javaName()), new FieldAccessExpr(new NameExpr(given), field.javaName())));
        }
        Expression loaded = Nodes.create(imports.classType(type), Nodes.fieldNames(type));
        node.addMember(emission.override(Keyword.PROTECTED, type, "load", List.of(), Nodes.returning(loaded)));
        node.addMember(emission.override(
                Keyword.PROTECTED,
                Type.Simple.VOID,
                "store",
                List.of(new Parameter(imports.type(type), given)),
                stores));
        return node;
    }

    /** The method that reads a field of the record in a node. */
    String getter(RecordType type, int index) {
        RecordType.Field field = type.fields().get(index);
        String wish = field.javaName() + "Of";
        List<String> wishes = List.of(wish, wish + type.className().simpleName());
        return emission.helpers.helper(List.of(type, index, "get"), wishes, name -> {
            Expression value = new ConditionalExpr(
                    holdsFields(type), fieldOfNode(field), Nodes.call(wholeValue(), field.javaName()));
            return emission.privateMethod(field.type(), name, List.of(tree(type)), Nodes.returning(value));
        });
    }

    /** The method that writes a field of the record in a node. Another file's record is replaced whole. */
    String setter(RecordType type, int index) {
        RecordType.Field field = type.fields().get(index);
        String wish = "set" + Nodes.capitalised(field.javaName());
        List<String> wishes = List.of(wish, wish + "Of" + type.className().simpleName());
        return emission.helpers.helper(List.of(type, index, "set"), wishes, name -> {
            BlockStmt body = store(type, index);
            List<Parameter> parameters = List.of(tree(type), new Parameter(imports.type(field.type()), "value"));
            return emission.privateMethod(Type.Simple.VOID, name, parameters, body);
        });
    }

    private BlockStmt store(RecordType type, int index) {
        Expression changed =
                Nodes.call(null, emission.helpers.wither(type, index), wholeValue(), new NameExpr("value"));
        BlockStmt whole = Nodes.block(new ExpressionStmt(Nodes.call(new NameExpr("t"), "set", changed)));
        if (!withNodes.contains(type)) {
            return whole;
        }
        Expression inPlace = Nodes.assign(fieldOfNode(type.fields().get(index)), new NameExpr("value"));
        return Nodes.block(new IfStmt(holdsFields(type), Nodes.block(new ExpressionStmt(inPlace)), whole));
    }

    /** Java code can store a record in a node that was made for null, and null in one that was made for a record. */
    private Expression holdsFields(RecordType type) {
        ClassOrInterfaceType node =
                new ClassOrInterfaceType(null, imports.name(type.className()) + "." + nodeName(type));
        Expression isNode = new InstanceOfExpr(
                new NameExpr("t"), node, new TypePatternExpr(new NodeList<>(), node.clone(), new SimpleName("node")));
        return new BinaryExpr(isNode, Nodes.call(new NameExpr("node"), "holdsFields"), BinaryExpr.Operator.AND);
    }

    private static Expression fieldOfNode(RecordType.Field field) {
        return new FieldAccessExpr(new NameExpr("node"), field.javaName());
    }

    private Expression wholeValue() {
        return Nodes.call(imports.scope(ClassName.runtime("Trees"), "value"), "value", new NameExpr("t"));
    }

    private Parameter tree(RecordType type) {
        return new Parameter(imports.type(new Type.Tree(type)), "t");
    }
}
