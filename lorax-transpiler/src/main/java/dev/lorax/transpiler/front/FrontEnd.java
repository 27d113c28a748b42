package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.function.Function;

/** The way to the IR for a language whose files stand alone: Lorax and Java can use them, but they use no others. */
@FunctionalInterface
public interface FrontEnd {
    /** Reads and checks a file, whatever it holds. After an error the result is not used. */
    Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes);

    /**
     * One file in the IR.
     *
     * @param members in the order of the text
     * @param declarations what Lorax files see of them
     * @param spelling how the language writes a type, for Javadoc
     */
    record Translation(
            List<Member> members, List<Comment> comments, Declarations declarations, Function<Type, String> spelling) {
        /** Of a file that could not be read. */
        public static final Translation NOTHING =
                new Translation(List.of(), List.of(), new Declarations(List.of(), false));

        public Translation(List<Member> members, List<Comment> comments, Declarations declarations) {
            this(members, comments, declarations, Type::toString);
        }
    }
}
