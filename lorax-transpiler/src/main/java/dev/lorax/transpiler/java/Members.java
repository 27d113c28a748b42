package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.VoidType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.comment.Documentation;
import dev.lorax.transpiler.java.comment.Javadoc;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Builds the declaration of each member of a class. {@link ClassEmitter} puts them in order, with their comments. */
final class Members {
    private final Emission emission;
    private final Unit unit;
    private final Imports imports;
    private final Set<Global> initializedLater = new HashSet<>();

    Members(Emission emission) {
        this.emission = emission;
        this.unit = emission.unit;
        this.imports = emission.imports;
        for (Member.Function function : unit.functions()) {
            if (function.role() == Member.Role.INITIALIZER) {
                Walk.each(function.body(), step -> {
                    if (step instanceof Expr.Assign assign && assign.target() instanceof Expr.GlobalRef target) {
                        initializedLater.add(target.global());
                    }
                });
            }
        }
    }

    /** Builds a member, and gives its documentation the tags that it needs. */
    BodyDeclaration<?> build(Member member, Documentation documentation) {
        if (member instanceof Member.Function function) {
            MethodDeclaration method = method(function);
            describe(function, method, documentation);
            return method;
        } else if (member instanceof Member.RecordClass declared) {
            for (RecordType.Field field : declared.type().fields()) {
                documentation.parameter(field.name(), field.javaName(), spell(field.type()));
            }
            return new Records(emission).build(declared.type(), Nodes.modifiers(Nodes.access(declared.isPrivate())));
        } else if (member instanceof Member.EnumClass declared) {
            return new Enums(emission).build(declared);
        }
        return field((Member.Variable) member);
    }

    private String spell(Type described) {
        return unit.spelling().apply(described);
    }

    private void describe(Member.Function function, MethodDeclaration method, Documentation documentation) {
        Signature signature = function.symbol().signature();
        signature.typeParameters().forEach(variable -> documentation.typeParameter(variable, imports.name(variable)));
        for (int i = 0; i < function.parameters().size(); i++) {
            Local parameter = function.parameters().get(i);
            documentation.parameter(
                    parameter.name(), method.getParameter(i).getNameAsString(), spell(parameter.type()));
        }
        if (signature.result() != Type.Simple.VOID) {
            documentation.result(spell(signature.result()));
        }
        documentation.exceptions();
    }

    BodyDeclaration<?> field(Member.Variable variable) {
        Expr start = variable.start();
        boolean isJavasDefault = start instanceof Expr.Constant constant
                && (constant.value() == null
                        || (start.type() instanceof Primitive primitive
                                && primitive.valueOf(0).equals(constant.value())));
        // A constant that did not fit in its declaration gets its value from the initialisers.
        boolean isFinal = variable.global().isConstant() && !initializedLater.contains(variable.global());
        Expression value = isJavasDefault && !isFinal
                ? null
                : new ExpressionEmitter(emission, new LocalNames(unit), null)
                        .uses()
                        .stored(start);
        FieldDeclaration field = new FieldDeclaration(
                Nodes.modifiers(Nodes.access(variable.isPrivate()), Modifier.Keyword.STATIC),
                new VariableDeclarator(
                        imports.type(variable.global().type()),
                        variable.global().javaName(),
                        value));
        return field.setFinal(isFinal);
    }

    MethodDeclaration method(Member.Function function) {
        LocalNames locals = new LocalNames(unit, LocalNames.authorsNames(function));
        Uses uses = new ExpressionEmitter(emission, locals, function.symbol()).uses();
        Signature signature = function.symbol().signature();
        List<Parameter> parameters = function.parameters().stream()
                .map(parameter -> new Parameter(imports.type(parameter.type()), locals.declare(parameter)))
                .toList();
        BlockStmt body = new StatementEmitter(emission, locals, uses, uses::stored).block(function.body());
        if (signature.result() == Type.Simple.VOID && function.role() != Member.Role.INITIALIZER) {
            emission.layout.from(body, unit.source().line(function.span().end() - 1));
        }
        MethodDeclaration method = Nodes.method(
                Nodes.modifiers(Nodes.access(function.isPrivate()), Modifier.Keyword.STATIC),
                imports.type(signature.result()),
                function.symbol().javaName(),
                parameters,
                body);
        signature.typeParameters().forEach(variable -> method.addTypeParameter(imports.declare(variable)));
        return method;
    }

    /** The static block that has the runtime run the initialisers. */
    BodyDeclaration<?> staticBlock(Member.Function initializer) {
        Statement run = new ExpressionStmt(emission.runtimeCall("Program", "initialize", reference(initializer)));
        return emission.layout.from(new InitializerDeclaration(true, Nodes.block(run)), 0);
    }

    /** Java's {@code main}, which has the runtime run Lorax's. */
    BodyDeclaration<?> entryPoint(Member.Function main) {
        Expression reference = reference(main);
        boolean isVoid = main.symbol().signature().result() == Type.Simple.VOID;
        String run = isVoid ? "runVoid" : "run";
        Expression call = main.parameters().isEmpty()
                ? emission.runtimeCall(isVoid ? "LoraxMain" : "Program", run, reference)
                : emission.runtimeCall("LoraxMain", run, reference, new NameExpr("args"));
        MethodDeclaration method = Nodes.method(
                Nodes.modifiers(Modifier.Keyword.PUBLIC, Modifier.Keyword.STATIC),
                new VoidType(),
                "main",
                List.of(new Parameter(imports.type(new Type.JavaArray(Type.JavaClass.STRING)), "args")),
                Nodes.block(new ExpressionStmt(call)));
        Javadoc javadoc =
                new Javadoc().paragraph("Runs " + Javadoc.code(unit.source().fileName()) + " as a program.");
        emission.layout.above(
                method, javadoc.tag("@param args", "the command line").lines());
        return emission.layout.from(emission.generated(method), 0);
    }

    private Expression reference(Member.Function function) {
        return new MethodReferenceExpr(
                imports.scope(unit.name()), null, function.symbol().javaName());
    }
}
