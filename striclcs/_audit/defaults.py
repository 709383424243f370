"""An audit's defaults. Nothing is imported here, since every command's parser reads them."""

ALPHABETS = ("any", "unicode", "latin-1", "ascii", "dna", "protein")
MAX_LENGTH = 65_600  # a little more than a 16-bit counter holds
SECONDS = 20
TIMEOUT = 10
