package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a file of one class. JavaParser's own printer adds no parentheses, wraps no lines and tells no positions, so
 * this one takes its place for the nodes that Lorax generates.
 */
public final class JavaPrinter {
    private final Output out = new Output();
    private final Layout layout;
    private final StatementPrinter statements;

    public JavaPrinter(Layout layout) {
        this.layout = layout;
        this.statements = new StatementPrinter(out, layout);
    }

    /** Starts the class, whose members come one by one. */
    public void open(ClassOrInterfaceDeclaration type) {
        annotations(type, 0);
        typeHead(type);
    }

    /** Writes a member and empties the layout, so that the tree of a large class is never in memory whole. */
    public void member(BodyDeclaration<?> member) {
        members(List.of(member));
    }

    /** As {@link #member}, for several that share the layout. */
    public void members(List<BodyDeclaration<?>> members) {
        members.forEach(member -> declaration(member, Output.INDENT));
        layout.clear();
    }

    /**
     * Ends the class, and puts the package and the imports, which are known by now, in front.
     *
     * @param lastMember makes one more member from the line table of all that is above it
     */
    public String close(
            CompilationUnit head, List<String> lastComments, Function<List<String>, BodyDeclaration<?>> lastMember) {
        JavaPrinter front = new JavaPrinter(layout);
        front.head(head);
        statements.comments(lastComments, Output.INDENT);
        member(lastMember.apply(out.table.runs(front.out.linesEnded())));
        out.startLine(0);
        out.write("}");
        out.startLine(0);
        return front.out.text() + out.text();
    }

    private void head(CompilationUnit file) {
        statements.comments(layout.above.get(file), 0);
        out.startLine(0);
        file.getPackageDeclaration()
                .ifPresent(declaration -> out.write("package " + declaration.getNameAsString() + ";"));
        for (boolean isStatic : List.of(true, false)) {
            out.blankLine();
            for (ImportDeclaration line : file.getImports()) {
                if (line.isStatic() == isStatic) {
                    out.startLine(0);
                    out.write("import " + (isStatic ? "static " : "") + line.getNameAsString() + ";");
                }
            }
        }
        out.blankLine();
    }

    private void declaration(BodyDeclaration<?> member, int indent) {
        if (!(member instanceof FieldDeclaration) || layout.above.containsKey(member)) {
            out.blankLine();
        }
        annotations(member, indent);
        if (member instanceof FieldDeclaration field) {
            statements.line((line, printer) -> {
                line.text(modifiers(field.getModifiers()));
                printer.variables(field.getVariables());
                line.text(";");
            });
        } else if (member instanceof MethodDeclaration method) {
            String variables = method.getTypeParameters().isEmpty()
                    ? ""
                    : method.getTypeParameters().stream()
                            .map(JavaPrinter::typeParameter)
                            .collect(Collectors.joining(", ", "<", "> "));
            String start =
                    modifiers(method.getModifiers()) + variables + ExpressionPrinter.type(method.getType()) + " ";
            headWithParameters(start + method.getNameAsString(), method.getParameters(), " ");
            statements.block(method.getBody().orElseThrow(), indent);
        } else if (member instanceof ConstructorDeclaration constructor) {
            headWithParameters(modifiers(constructor.getModifiers()) + constructor.getNameAsString(), List.of(), " ");
            statements.block(constructor.getBody(), indent);
        } else if (member instanceof InitializerDeclaration initializer) {
            out.write("static ");
            statements.block(initializer.getBody(), indent);
        } else {
            nestedType((TypeDeclaration<?>) member, indent);
        }
        statements.end(member);
    }

    private void annotations(BodyDeclaration<?> member, int indent) {
        statements.begin(member, indent);
        for (AnnotationExpr annotation : member.getAnnotations()) {
            statements.line((line, printer) -> printer.print(annotation));
            out.startLine(indent);
        }
    }

    private void nestedType(TypeDeclaration<?> type, int indent) {
        typeHead(type);
        if (type instanceof EnumDeclaration declared) {
            constants(declared, indent + Output.INDENT);
        }
        type.getMembers().forEach(member -> declaration(member, indent + Output.INDENT));
        if (type.getMembers().isNonEmpty() || type.isEnumDeclaration()) {
            out.startLine(indent);
        }
        out.write("}");
    }

    private void constants(EnumDeclaration declared, int indent) {
        List<EnumConstantDeclaration> constants = declared.getEntries();
        for (int i = 0; i < constants.size(); i++) {
            statements.begin(constants.get(i), indent);
            out.write(constants.get(i).getNameAsString() + (i < constants.size() - 1 ? "," : ""));
        }
        out.write(declared.getMembers().isEmpty() ? "" : ";");
    }

    private void typeHead(TypeDeclaration<?> type) {
        String modifiers = modifiers(type.getModifiers());
        if (type instanceof RecordDeclaration declared) {
            String implemented = " implements "
                    + ExpressionPrinter.type(declared.getImplementedTypes().get(0));
            headWithParameters(
                    modifiers + "record " + type.getNameAsString(), declared.getParameters(), implemented + " {");
        } else if (type.isEnumDeclaration()) {
            out.write(modifiers + "enum " + type.getNameAsString() + " {");
        } else {
            ClassOrInterfaceDeclaration declared = (ClassOrInterfaceDeclaration) type;
            out.write(modifiers + (declared.isInterface() ? "interface " : "class ") + type.getNameAsString());
            declared.getExtendedTypes().forEach(base -> out.write(" extends " + ExpressionPrinter.type(base)));
            out.write(" {");
        }
    }

    private static String typeParameter(TypeParameter parameter) {
        return parameter.getNameAsString()
                + parameter
                        .getTypeBound()
                        .getFirst()
                        .map(bound -> " extends " + ExpressionPrinter.type(bound))
                        .orElse("");
    }

    private void headWithParameters(String start, List<Parameter> parameters, String end) {
        statements.line((line, printer) -> printer.list(
                start + "(",
                parameters,
                ")" + end,
                false,
                parameter ->
                        line.text(ExpressionPrinter.type(parameter.getType()) + " " + parameter.getNameAsString())));
    }

    private static String modifiers(List<Modifier> modifiers) {
        return modifiers.stream()
                .map(modifier -> modifier.getKeyword().asString() + " ")
                .collect(Collectors.joining());
    }
}
