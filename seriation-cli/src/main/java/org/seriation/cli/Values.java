package org.seriation.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.seriation.Bound;
import org.seriation.Refinement;
import org.seriation.Rounding;
import org.seriation.Transform;
import org.seriation.api.Shape;
import org.seriation.io.Kind;
import org.seriation.io.ModelFormat;
import org.seriation.io.ResultFormat;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that picocli cannot, or whose mistakes it would explain in Java's terms. */
final class Values {
    private Values() {}

    static CommandLine register(CommandLine parser) {
        return parser.registerConverter(Kind.class, new Choice<>(Kind.values()))
                .registerConverter(Refinement.class, new Choice<>(Refinement.values()))
                .registerConverter(Bound.class, new Choice<>(Bound.values()))
                .registerConverter(PlotOptions.Type.class, new Choice<>(PlotOptions.Type.values()))
                .registerConverter(Shape.class, new Choice<>(Shape.values()))
                .registerConverter(Transform.class, new Choice<>(Transform.values()))
                .registerConverter(RecoverCommand.ShapeChoice.class, new Choice<>(RecoverCommand.ShapeChoice.values()))
                .registerConverter(Rounding.class, new Choice<>(Rounding.values()))
                .registerConverter(ResultFormat.class, new Choice<>(ResultFormat.values()))
                .registerConverter(ModelFormat.class, new Choice<>(ModelFormat.values()))
                .registerConverter(GenerateCommand.Matrix.class, new Choice<>(GenerateCommand.Matrix.values()))
                .registerConverter(Duration.class, Values::duration)
                .registerConverter(Charset.class, Values::encoding)
                .registerConverter(Character.class, Values::character);
    }

    /** Returns what follows the last dot of a file's name, in lower case. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static Duration duration(String text) {
        int split = text.length();
        while (split > 0 && Character.isLetter(text.charAt(split - 1))) {
            split--;
        }
        double unit = switch (text.substring(split)) {
            case "ms" -> 1e6;
            case "", "s" -> 1e9;
            case "m", "min" -> 60e9;
            case "h" -> 3600e9;
            default -> Double.NaN;
        };
        double nanos;
        try {
            nanos = unit * Double.parseDouble(text.substring(0, split));
        } catch (NumberFormatException notANumber) {
            nanos = Double.NaN;
        }
        if (!(nanos > 0)) {
            throw new TypeConversionException("'" + text + "' is not a time above zero, such as 30, 500ms, 5m or 2h");
        }
        // Capped at about 30 years, so that adding it to a clock cannot overflow.
        return Duration.ofNanos((long) Math.ceil(Math.min(nanos, 1e18)));
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException("'" + name + "' is not an encoding, such as UTF-8 or windows-1250");
        }
    }

    private static char character(String text) {
        return switch (text) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "bar" -> '|';
            case "colon" -> ':';
            case "point" -> '.';
            default -> {
                if (text.length() != 1) {
                    throw new TypeConversionException("'" + text + "' is not one character, or a name such as tab");
                }
                yield text.charAt(0);
            }
        };
    }

    private static final class Choice<E extends Enum<E>> implements ITypeConverter<E> {
        private final E[] choices;

        Choice(E[] choices) {
            this.choices = choices;
        }

        @Override
        public E convert(String text) {
            for (E choice : choices) {
                if (choice.name().equalsIgnoreCase(text)) {
                    return choice;
                }
            }
            throw new TypeConversionException(
                    "'" + text + "' is not one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT));
        }
    }
}
