package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes statements, a line or more each. Every body is a block. */
final class StatementPrinter {
    private final Output out;
    private final Layout layout;

    StatementPrinter(Output out, Layout layout) {
        this.out = out;
        this.layout = layout;
    }

    /** Writes one logical line where the output stands. */
    void line(BiConsumer<Line, ExpressionPrinter> content) {
        Line line = new Line();
        content.accept(line, new ExpressionPrinter(line, layout, body -> {
            if (body instanceof SwitchExpr choice) {
                entries(choice.getEntries(), out.indent());
            } else {
                block((BlockStmt) body, out.indent());
            }
        }));
        line.writeTo(out);
    }

    /** Starts a statement or a declaration: its comments, and then a new line that has its origin. */
    void begin(Node node, int indent) {
        comments(layout.above.get(node), indent);
        out.startLine(indent);
        from(node);
    }

    void end(Node node) {
        String comment = layout.behind.get(node);
        if (comment != null) {
            out.write(" " + comment);
        }
    }

    private void from(Node node) {
        Integer loraxLine = layout.lines.get(node);
        if (loraxLine != null) {
            out.from(loraxLine, out.indent());
        }
    }

    void comments(@Nullable List<String> lines, int indent) {
        for (String text : lines == null ? List.<String>of() : lines) {
            if (text.isEmpty()) {
                out.blankLine();
            } else {
                out.startLine(indent);
                out.write(text);
            }
        }
    }

    void block(BlockStmt block, int indent) {
        out.write("{");
        if (block.isEmpty() && !layout.lastIn.containsKey(block)) {
            out.write("}");
            return;
        }
        for (Statement statement : block.getStatements()) {
            begin(statement, indent + Output.INDENT);
            print(statement, indent + Output.INDENT);
            end(statement);
        }
        comments(layout.lastIn.get(block), indent + Output.INDENT);
        out.startLine(indent);
        from(block);
        out.write("}");
    }

    private void print(Statement statement, int indent) {
        if (statement instanceof ExpressionStmt simple) {
            around("", simple.getExpression(), ";");
        } else if (statement instanceof ReturnStmt give) {
            give.getExpression().ifPresentOrElse(value -> around("return ", value, ";"), () -> out.write("return;"));
        } else if (statement instanceof IfStmt choice) {
            choice(choice, indent);
        } else if (statement instanceof BlockStmt block) {
            block(block, indent);
        } else if (statement instanceof WhileStmt loop) {
            around("while (", loop.getCondition(), ") ");
            print(loop.getBody(), indent);
        } else if (statement instanceof DoStmt loop) {
            out.write("do ");
            print(loop.getBody(), indent);
            around(" while (", loop.getCondition(), ");");
        } else if (statement instanceof SwitchStmt choice) {
            around("switch (", choice.getSelector(), ") ");
            entries(choice.getEntries(), indent);
        } else if (statement instanceof ForStmt loop) {
            line((line, printer) -> forHead(loop, line, printer));
            print(loop.getBody(), indent);
        } else if (statement instanceof ForEachStmt loop) {
            VariableDeclarator variable = loop.getVariableDeclarator();
            around(
                    "for (" + ExpressionPrinter.type(variable.getType()) + " " + variable.getNameAsString() + " : ",
                    loop.getIterable(),
                    ") ");
            print(loop.getBody(), indent);
        } else if (statement instanceof BreakStmt leave) {
            out.write("break"
                    + leave.getLabel().map(label -> " " + label.asString()).orElse("") + ";");
        } else if (statement instanceof ContinueStmt) {
            out.write("continue;");
        } else if (statement instanceof LabeledStmt labeled) {
            out.write(labeled.getLabel().asString() + ": ");
            print(labeled.getStatement(), indent);
        } else if (statement instanceof ThrowStmt fail) {
            around("throw ", fail.getExpression(), ";");
        } else {
            attempt((TryStmt) statement, indent);
        }
    }

    private void attempt(TryStmt attempt, int indent) {
        line((line, printer) -> {
            line.text("try ");
            List<Expression> resources = attempt.getResources();
            for (int i = 0; i < resources.size(); i++) {
                if (i == 0) {
                    line.text("(").open();
                } else {
                    line.text(";").gap(" ", true);
                }
                printer.print(resources.get(i));
            }
            if (!resources.isEmpty()) {
                line.close().text(") ");
            }
        });
        block(attempt.getTryBlock(), indent);
        for (CatchClause handler : attempt.getCatchClauses()) {
            Parameter caught = handler.getParameter();
            out.write(" catch (" + ExpressionPrinter.type(caught.getType()) + " " + caught.getNameAsString() + ") ");
            block(handler.getBody(), indent);
        }
        attempt.getFinallyBlock().ifPresent(always -> {
            out.write(" finally ");
            block(always, indent);
        });
    }

    private void entries(List<SwitchEntry> entries, int indent) {
        int inner = indent + Output.INDENT;
        out.write("{");
        for (SwitchEntry entry : entries) {
            begin(entry, inner);
            line((line, printer) -> {
                line.text(entry.getLabels().isEmpty() ? "default" : "case ").open();
                commaSeparated(entry.getLabels(), line, printer);
                line.close().text(" -> ");
            });
            Statement body = entry.getStatement(0);
            if (body instanceof ReturnStmt) {
                block(new BlockStmt(new NodeList<>(body)), inner);
            } else {
                print(body, inner);
                end(body);
            }
        }
        out.startLine(indent);
        out.write("}");
    }

    private void around(String before, Expression expression, String after) {
        line((line, printer) -> {
            line.text(before);
            printer.print(expression);
            line.text(after);
        });
    }

    private void choice(IfStmt choice, int indent) {
        around("if (", choice.getCondition(), ") ");
        print(choice.getThenStmt(), indent);
        choice.getElseStmt().ifPresent(otherwise -> {
            out.write(" else ");
            if (otherwise instanceof IfStmt) {
                from(otherwise);
            }
            print(otherwise, indent);
        });
    }

    private static void forHead(ForStmt loop, Line line, ExpressionPrinter printer) {
        line.text("for (").open();
        commaSeparated(loop.getInitialization(), line, printer);
        line.text(";");
        loop.getCompare().ifPresent(condition -> {
            line.gap(" ", true);
            printer.print(condition);
        });
        line.text(";");
        if (loop.getUpdate().isNonEmpty()) {
            line.gap(" ", true);
            commaSeparated(loop.getUpdate(), line, printer);
        }
        line.close().text(") ");
    }

    private static void commaSeparated(List<Expression> expressions, Line line, ExpressionPrinter printer) {
        for (int i = 0; i < expressions.size(); i++) {
            if (i > 0) {
                line.text(",").gap(" ", false);
            }
            printer.print(expressions.get(i));
        }
    }
}
