// The yardstick: libxlsxwriter, in constant-memory mode, writes the benchmark's CSV as bare cells.
//
//   libxlsxwriter IN OUT KINDS
//
// KINDS has a letter for each column: n for numbers, and t for text.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <xlsxwriter.h>

// Ends the field at *rest and moves past it. The benchmark's file has no quote inside a field.
static char *next_field(char **rest) {
  int is_quoted = **rest == '"';
  char *field = *rest + is_quoted;
  char *end = field + strcspn(field, is_quoted ? "\"" : ",\n");
  *end = '\0';
  *rest = end + 1 + is_quoted;
  return field;
}

int main(int count, char **arguments) {
  FILE *input = count == 4 ? fopen(arguments[1], "r") : NULL;
  if (!input) return 2;
  const char *kinds = arguments[3];
  lxw_workbook_options options = {.constant_memory = LXW_TRUE};
  lxw_workbook *workbook = workbook_new_opt(arguments[2], &options);
  lxw_worksheet *sheet = workbook_add_worksheet(workbook, NULL);

  char line[4096];
  for (lxw_row_t row = 0; fgets(line, sizeof line, input); row++) {
    char *rest = line;
    for (lxw_col_t column = 0; kinds[column]; column++) {
      char *field = next_field(&rest);
      if (row > 0 && kinds[column] == 'n') {
        worksheet_write_number(sheet, row, column, strtod(field, NULL), NULL);
      } else {
        worksheet_write_string(sheet, row, column, field, NULL);
      }
    }
  }
  return workbook_close(workbook);
}
