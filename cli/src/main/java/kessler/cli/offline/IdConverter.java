package kessler.cli.offline;

import kessler.orbits.InputException;
import kessler.orbits.input.ObjectIds;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that names an object: by its number, or by the Alpha-5 form that its TLE shows. */
public final class IdConverter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        try {
            return ObjectIds.require(text);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
