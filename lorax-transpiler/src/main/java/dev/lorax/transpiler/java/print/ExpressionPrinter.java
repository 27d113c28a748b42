package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import com.github.javaparser.ast.type.WildcardType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds expressions and types to a line. */
final class ExpressionPrinter {
    private static final int LONGEST_ATOM = 20;
    private static final Set<String> TREE_LITERALS = Set.of("tree", "textTree");

    private final Line line;
    private final Layout layout;
    private final Consumer<Node> blocks;

    ExpressionPrinter(Line line, Layout layout, Consumer<Node> blocks) {
        this.line = line;
        this.layout = layout;
        this.blocks = blocks;
    }

    void print(Expression expression) {
        if (expression instanceof NameExpr name) {
            line.text(name.getNameAsString());
        } else if (expression instanceof MethodCallExpr call) {
            call(call);
        } else if (expression instanceof StringLiteralExpr literal) {
            line.text('"' + literal.getValue() + '"');
        } else if (expression instanceof CharLiteralExpr literal) {
            line.text("'" + literal.getValue() + "'");
        } else if (expression instanceof LiteralStringValueExpr number) {
            line.text(number.getValue());
        } else if (expression instanceof BinaryExpr binary) {
            line.open();
            chain(binary);
            line.close();
        } else if (expression instanceof AssignExpr assign) {
            print(assign.getTarget());
            line.text(" " + assign.getOperator().asString() + " ");
            print(assign.getValue());
        } else if (expression instanceof NullLiteralExpr) {
            line.text("null");
        } else if (expression instanceof BooleanLiteralExpr literal) {
            line.text(String.valueOf(literal.getValue()));
        } else if (expression instanceof VariableDeclarationExpr declaration) {
            variables(declaration.getVariables());
        } else if (expression instanceof UnaryExpr unary) {
            unary(unary);
        } else if (expression instanceof FieldAccessExpr access) {
            operand(access.getScope(), Precedence.POSTFIX);
            line.text("." + access.getNameAsString());
        } else if (expression instanceof ConditionalExpr choice) {
            line.open();
            conditional(choice);
            line.close();
        } else if (expression instanceof InstanceOfExpr test) {
            operand(test.getExpression(), Precedence.RELATION);
            line.text(" instanceof " + type(test.getType())
                    + test.getName().map(name -> " " + name.asString()).orElse(""));
        } else if (expression instanceof SwitchExpr choice) {
            line.text("switch (");
            print(choice.getSelector());
            line.text(") ").block(() -> blocks.accept(choice));
        } else if (expression instanceof CastExpr cast) {
            cast(cast);
        } else if (expression instanceof LambdaExpr lambda) {
            lambda(lambda);
        } else if (expression instanceof MethodReferenceExpr reference) {
            print(reference.getScope());
            line.text("::" + reference.getIdentifier());
        } else if (expression instanceof ObjectCreationExpr creation) {
            line.from(layout.lines.get(creation)).text("new " + type(creation.getType()));
            list("(", creation.getArguments(), ")", false, this::print);
        } else if (expression instanceof ArrayAccessExpr access) {
            operand(access.getName(), Precedence.POSTFIX);
            list("[", List.of(access.getIndex()), "]", false, this::print);
        } else if (expression instanceof ArrayInitializerExpr array) {
            list(
                    "{",
                    array.getValues(),
                    "}",
                    array.getValues().stream().allMatch(StringLiteralExpr.class::isInstance),
                    this::print);
        } else if (expression instanceof ArrayCreationExpr array) {
            line.text("new " + type(array.getElementType()) + "[] ");
            print(array.getInitializer().orElseThrow());
        } else if (expression instanceof ClassExpr literal) {
            line.text(type(literal.getType()) + ".class");
        } else {
            annotation((AnnotationExpr) expression);
        }
    }

    /** Items between brackets. If they are {@code stacked} and do not fit, each has a line of its own. */
    <T> void list(String open, List<T> items, String close, boolean stacked, Consumer<T> printItem) {
        line.text(open).open();
        for (int i = 0; i < items.size(); i++) {
            line.text(i == 0 ? "" : ",").gap(i == 0 ? "" : " ", stacked);
            printItem.accept(items.get(i));
        }
        line.close().text(close);
    }

    void variables(List<VariableDeclarator> variables) {
        line.text(type(variables.get(0).getType()));
        for (int i = 0; i < variables.size(); i++) {
            line.text((i == 0 ? " " : ", ") + variables.get(i).getNameAsString());
            variables.get(i).getInitializer().ifPresent(value -> {
                line.text(" = ");
                print(value);
            });
        }
    }

    private void call(MethodCallExpr call) {
        Expression scope = call.getScope().orElse(null);
        boolean followsCall = scope != null && !(scope instanceof NameExpr);
        if (followsCall) {
            operand(Objects.requireNonNull(scope), Precedence.POSTFIX);
            line.open().gap("", false);
        }
        line.from(layout.lines.get(call));
        if (scope instanceof NameExpr name) {
            line.text(name.getNameAsString());
        }
        line.text((scope == null ? "" : ".")
                + call.getTypeArguments().map(ExpressionPrinter::typeArguments).orElse("")
                + call.getNameAsString());
        List<Expression> arguments = call.getArguments();
        if (TREE_LITERALS.contains(call.getNameAsString()) && arguments.size() > 1) {
            // A node's value stays on its line if it fits, and its children hang below it.
            line.text("(").open().gap("", false);
            print(arguments.get(0));
            boolean stacked =
                    arguments.size() <= 8 || !arguments.stream().skip(1).allMatch(ExpressionPrinter::isLeaf);
            arguments.subList(1, arguments.size()).forEach(child -> {
                line.text(",").gap(" ", stacked);
                print(child);
            });
            line.close().text(")");
        } else if (arguments.size() == 1 && isAtom(arguments.get(0))) {
            line.text("(");
            print(arguments.get(0));
            line.text(")");
        } else {
            list("(", arguments, ")", false, this::print);
        }
        if (followsCall) {
            line.close();
        }
    }

    /** A line is better broken anywhere else than between a call and such an argument. */
    private static boolean isAtom(Expression argument) {
        return argument instanceof NameExpr
                || (argument instanceof LiteralStringValueExpr literal
                        && literal.getValue().length() <= LONGEST_ATOM);
    }

    private static boolean isLeaf(Expression child) {
        return !(child instanceof MethodCallExpr call) || call.getArguments().size() <= 1;
    }

    /** Operators of one precedence break at one indent. */
    private void chain(BinaryExpr binary) {
        Precedence own = Precedence.of(binary);
        if (binary.getLeft() instanceof BinaryExpr left && Precedence.of(left) == own) {
            chain(left);
        } else {
            operand(binary.getLeft(), own);
        }
        line.gap(" ", own.compareTo(Precedence.AND) <= 0)
                .text(binary.getOperator().asString() + " ");
        operand(binary.getRight(), own.tighter());
    }

    private void conditional(ConditionalExpr choice) {
        operand(choice.getCondition(), Precedence.OR);
        line.gap(" ", true).from(lineOfNumber(choice.getThenExpr())).text("? ");
        operand(choice.getThenExpr(), Precedence.OR);
        line.gap(" ", true).from(lineOfNumber(choice.getElseExpr())).text(": ");
        if (choice.getElseExpr() instanceof ConditionalExpr next) {
            conditional(next);
        } else {
            operand(choice.getElseExpr(), Precedence.OR);
        }
    }

    private @Nullable Integer lineOfNumber(Expression branch) {
        return branch.isIntegerLiteralExpr() ? layout.lines.get(branch) : null;
    }

    private void unary(UnaryExpr unary) {
        Expression operand = unary.getExpression();
        if (unary.isPostfix()) {
            operand(operand, Precedence.POSTFIX);
            line.text(unary.getOperator().asString());
        } else {
            line.text(unary.getOperator().asString());
            operand(operand, Precedence.startsWithSign(operand) ? Precedence.POSTFIX : Precedence.PREFIX);
        }
    }

    private void cast(CastExpr cast) {
        Expression operand = cast.getExpression();
        line.text("(" + type(cast.getType()) + ") ");
        if (Precedence.isLambda(operand)) {
            print(operand);
        } else {
            boolean looksLikeSum = !cast.getType().isPrimitiveType() && Precedence.startsWithSign(operand);
            operand(operand, looksLikeSum ? Precedence.POSTFIX : Precedence.PREFIX);
        }
    }

    private void lambda(LambdaExpr lambda) {
        String names =
                lambda.getParameters().stream().map(Parameter::getNameAsString).collect(Collectors.joining(", "));
        line.text((lambda.getParameters().size() == 1 ? names : "(" + names + ")") + " -> ");
        if (lambda.getBody() instanceof BlockStmt block) {
            line.block(() -> blocks.accept(block));
        } else {
            line.from(layout.lines.get(lambda.getBody()));
            print(((ExpressionStmt) lambda.getBody()).getExpression());
        }
    }

    private void annotation(AnnotationExpr annotation) {
        line.text("@" + annotation.getNameAsString());
        if (annotation instanceof SingleMemberAnnotationExpr single) {
            list("(", List.of(single.getMemberValue()), ")", false, this::print);
        } else if (annotation instanceof NormalAnnotationExpr normal) {
            list("(", normal.getPairs(), ")", true, pair -> {
                line.text(pair.getNameAsString() + " = ");
                print(pair.getValue());
            });
        }
    }

    private void operand(Expression expression, Precedence least) {
        boolean needsParentheses = Precedence.of(expression).compareTo(least) < 0;
        line.text(needsParentheses ? "(" : "");
        print(expression);
        line.text(needsParentheses ? ")" : "");
    }

    static String type(Type type) {
        if (type instanceof ClassOrInterfaceType named) {
            return named.getNameWithScope()
                    + named.getTypeArguments()
                            .map(ExpressionPrinter::typeArguments)
                            .orElse("");
        } else if (type instanceof PrimitiveType primitive) {
            // JavaParser's own spelling follows the default locale, and Turkish has no dot on its small I.
            return primitive.getType().name().toLowerCase(Locale.ROOT);
        } else if (type instanceof UnionType union) {
            return union.getElements().stream().map(ExpressionPrinter::type).collect(Collectors.joining(" | "));
        } else if (type instanceof WildcardType wildcard) {
            return "?"
                    + wildcard.getExtendedType()
                            .map(bound -> " extends " + type(bound))
                            .orElse("")
                    + wildcard.getSuperType()
                            .map(bound -> " super " + type(bound))
                            .orElse("");
        }
        return type instanceof ArrayType array ? type(array.getComponentType()) + "[]" : type.asString();
    }

    static String typeArguments(List<? extends Type> arguments) {
        return arguments.stream().map(ExpressionPrinter::type).collect(Collectors.joining(", ", "<", ">"));
    }
}
