/* Usage: certify A B ANSWER.json
 *
 *     cc -O2 -Icsrc examples/certify.c csrc/certify/certifier.c -o certify
 *
 * Checks what `striclcs compare A B --format json` stored, with the proved certifier alone. It
 * judges the length and the positions, and for str-ic the pattern's place; it reads no other claim.
 * With `--unit byte`, A and B may be any files; with residues, each is a one-record FASTA.
 * The status is 0 if the answer is right, 1 if it is not, and 2 if it cannot be judged. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <striclcs.h>

/* The program keeps what it allocates until it exits. */
/* NOLINTBEGIN(clang-analyzer-unix.Malloc) */

static void require(int holds, const char *fault, const char *subject) {
    if (!holds) {
        (void)fprintf(stderr, "certify: %s %s\n", fault, subject);
        exit(2);
    }
}

static void *allocated(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of", "memory");
    return memory;
}

/* Returns the file's bytes, and a NUL after them. */
static char *read_file(const char *path, size_t *length) {
    FILE *file = fopen(path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, "cannot read", path);
    const long size = ftell(file);
    require(size >= 0 && size < INT32_MAX && fseek(file, 0, SEEK_SET) == 0, "cannot read", path);
    char *bytes = allocated((size_t)size, 1);
    *length = fread(bytes, 1, (size_t)size, file);
    require(*length == (size_t)size && fclose(file) == 0, "cannot read", path);
    return bytes;
}

static striclcs_sequence read_input(const char *path, int is_fasta) {
    size_t size = 0;
    char *bytes = read_file(path, &size);
    if (!is_fasta) {
        return (striclcs_sequence){bytes, size, 1};
    }
    require(bytes[0] == '>', "there is no FASTA header in", path);
    size_t length = 0;
    for (size_t k = strcspn(bytes, "\r\n"); k < size; k++) {
        const int c = (unsigned char)bytes[k];
        require(isalpha(c) || isspace(c), path, "must hold one FASTA record, of letters only");
        if (isalpha(c)) {
            bytes[length++] = (char)toupper(c);
        }
    }
    return (striclcs_sequence){bytes, length, 1};
}

static int starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *after_blanks(const char *at) { return at + strspn(at, " \t\r\n"); }

static const char *closing_quote(const char *opening) {
    const char *at = opening + 1;
    for (; *at != '"'; at += *at == '\\' && at[1] ? 2 : 1) {
        require(*at, "a string has no end in", "the JSON");
    }
    return at;
}

/* Returns where the value of one of the object's own keys starts. */
static const char *field(const char *object, const char *key) {
    const char *value = NULL;
    int depth = 1;
    require(*object == '{', "there is no object with the field", key);
    for (const char *at = object + 1; depth > 0; at++) {
        require(*at, "an object has no end in", "the JSON");
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (*at == '"') {
            const char *name = at + 1;
            at = closing_quote(at);
            const char *next = after_blanks(at + 1);
            if (depth == 1 && *next == ':' && starts_with(name, key) && name + strlen(key) == at) {
                require(!value, "the JSON repeats the field", key);
                value = after_blanks(next + 1);
            }
        }
    }
    require(value != NULL, "the JSON lacks the field", key);
    return value;
}

static int has(const char *object, const char *key, const char *value) {
    return starts_with(field(object, key), value);
}

/* Reads an integer, and moves `at` to the comma or bracket after it. */
static int32_t read_integer(const char **at, const char *key) {
    char *end = NULL;
    const long long number = strtoll(*at, &end, 10);
    require(end > *at && number >= -1 && number <= INT32_MAX, "a number is wrong in", key);
    *at = after_blanks(end);
    require(**at == ',' || **at == ']' || **at == '}', "a number is wrong in", key);
    return (int32_t)number;
}

static int32_t integer(const char *object, const char *key) {
    const char *at = field(object, key);
    return read_integer(&at, key);
}

static int32_t *integers(const char *object, const char *key, int32_t *count) {
    const char *at = field(object, key);
    require(*at == '[', "there is no list in", key);
    int32_t *list = allocated(strcspn(at, "]") / 2, sizeof *list); /* an entry takes two bytes */
    at = after_blanks(at + 1);
    for (*count = 0; *at != ']'; ++*count) {
        require(*count == 0 || *at++ == ',', "a list has no end in", key);
        list[*count] = read_integer(&at, key);
    }
    return list;
}

static striclcs_interval interval(const char *object, const char *key) {
    int32_t count = 0;
    const int32_t *ends = integers(object, key, &count);
    require(count == 2, "there must be two numbers in", key);
    return (striclcs_interval){ends[0], ends[1]};
}

/* Returns the byte that the escape at `at` stands for, and moves `at` to its last character. */
static int read_escape(const char **at) {
    static const char letters[] = "\"\\/bfnrt";
    const char *letter = strchr(letters, *++*at);
    if (letter) {
        return "\"\\/\b\f\n\r\t"[letter - letters];
    }
    require(starts_with(*at, "u00") && isxdigit((unsigned char)(*at)[3]) &&
                isxdigit((unsigned char)(*at)[4]),
            "an escape is not a byte in", "pattern");
    *at += 4;
    const char digits[] = {(*at)[-1], **at, 0};
    return (int)strtol(digits, NULL, 16);
}

static striclcs_sequence read_pattern(const char *at, int is_fasta) {
    require(*at == '"', "there is no string in", "pattern");
    const char *end = closing_quote(at);
    unsigned char *bytes = allocated((size_t)(end - at), 1);
    size_t length = 0;
    while (++at < end) {
        require((unsigned char)*at < 128, "a byte is not escaped in", "pattern");
        const int c = *at == '\\' ? read_escape(&at) : *at;
        require(!is_fasta || isupper(c), "there is more than capital letters in", "pattern");
        bytes[length++] = (unsigned char)c;
    }
    return (striclcs_sequence){bytes, length, 1};
}

static const char *const CONSTRAINTS[] = {"\"str-ic\"", "\"seq-ic\"", "\"str-ec\"", "\"seq-ec\""};

/* Reads the options; exits with 2 if the problem uses one that this program does not pass to the
 * certifier. */
static striclcs_options read_options(const char *json) {
    static const char other[] = "this program cannot judge an answer with that";
    require(has(json, "unit", "\"byte\"") || has(json, "unit", "\"residue\""), other,
            "unit; use --unit byte");
    require(has(json, "anchors", "[]"), other, "list of anchors");
    require(has(json, "avoid", "[]"), other, "list of sites");
    require(has(json, "circular", "false"), other, "rotation");
    require(has(json, "strand_option", "null"), other, "strand");
    require(has(field(json, "reading"), "case_sensitive", "false"), other, "reading");
    require(has(field(json, "reading"), "u_as_t", "false"), other, "reading");

    striclcs_options options = STRICLCS_OPTIONS_INIT;
    while (!has(json, "constraint", CONSTRAINTS[options.constraint])) {
        require(++options.constraint <= STRICLCS_SEQ_EC, other, "constraint");
    }
    if (!has(json, "max_span", "null")) {
        require(integer(json, "max_span") >= 0, other, "max_span");
        options.max_span = (size_t)integer(json, "max_span");
    }
    if (!has(json, "score_cutoff", "null")) {
        options.score_cutoff = integer(json, "score_cutoff");
    }
    return options;
}

/* Restates the problem, since it too came from the JSON. */
static void print_verdict(const char *json, const striclcs_options *options, int32_t length) {
    const char *pattern = field(json, "pattern");
    if (length < 0) {
        printf("certified: no solution has a length of %d or more", (int)options->score_cutoff);
    } else {
        printf("certified: the longest solution has a length of %d", (int)length);
    }
    printf(", for %.6s with the pattern %.*s", CONSTRAINTS[options->constraint] + 1,
           (int)(closing_quote(pattern) + 1 - pattern), pattern);
    if (options->max_span != STRICLCS_NO_LIMIT) {
        printf(" within %d symbols", (int)options->max_span);
    }
    putchar('\n');
}

int main(int argc, char **argv) {
    require(argc == 4, "usage:", "certify A B ANSWER.json");
    size_t size = 0;
    const char *json = after_blanks(read_file(argv[3], &size));
    const striclcs_options options = read_options(json);
    const int is_fasta = has(json, "unit", "\"residue\"");
    const striclcs_sequence a = read_input(argv[1], is_fasta);
    const striclcs_sequence b = read_input(argv[2], is_fasta);
    const striclcs_sequence pattern = read_pattern(field(json, "pattern"), is_fasta);

    striclcs_match match = {integer(json, "length"), 0, {0, 0}, {0, 0}};
    const int32_t *in_a = NULL;
    const int32_t *in_b = NULL;
    if (match.length >= 0) {
        match.pattern_start = integer(json, "pattern_start");
        match.a_interval = interval(json, "a_interval");
        match.b_interval = interval(json, "b_interval");
        int32_t a_count = 0;
        int32_t b_count = 0;
        in_a = integers(json, "a_positions", &a_count);
        in_b = integers(json, "b_positions", &b_count);
        if (a_count != match.length || b_count != match.length) {
            (void)fputs("not certified: the length is not the number of positions\n", stderr);
            return 1;
        }
    }
    const striclcs_status status = striclcs_certify(&a, &b, &pattern, &options, &match, in_a, in_b);
    if (status == STRICLCS_INVALID_WITNESS || status == STRICLCS_NOT_LONGEST) {
        (void)fprintf(stderr, "not certified: %s\n",
                      status == STRICLCS_NOT_LONGEST ? "a longer solution exists"
                                                     : "the witness is not valid");
        return 1;
    }
    require(status == STRICLCS_OK, "the certifier lacks memory, or refuses", "the options");
    print_verdict(json, &options, match.length);
    return 0;
}

/* NOLINTEND(clang-analyzer-unix.Malloc) */
