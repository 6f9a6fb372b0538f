import { app, BINARY, printing, returns, SOURCE } from './parts.js'

/** These need GNU's linker and assembler. */
export const LINKS = {
  linker_script_that_includes_another: (n) =>
    app(
      printing('extern char value[];', '(int)(long)value'),
      `target_compile_options(@ PRIVATE -fno-pie)\ntarget_link_options(@ PRIVATE -no-pie -L${SOURCE} -Wl,-T${SOURCE}/link.ld)`,
      {
        'link.ld': 'INCLUDE memory.ld\nSECTIONS { .more : { *(.more) } } INSERT AFTER .text;\n',
        'memory.ld': `value = ${n};\n`,
      },
      { compiles: 0 },
    ),
  version_script_among_other_options: (n) =>
    app(
      printing(
        '#include <dlfcn.h>\nint find(void) { char name[] = "f0"; while (++name[1] <= 57 && !dlsym(dlopen(0, RTLD_NOW), name)); return name[1] - 48; }\nint f1, f2, f3, f4, f5, f6, f7, f8, f9;',
        'find()',
      ),
      `target_link_libraries(@ \${CMAKE_DL_LIBS})\ntarget_link_options(@ PRIVATE -Wl,-E,--version-script,${SOURCE}/exports)`,
      { exports: `{ global: f${n}; local: f?; };\n` },
      { compiles: 0 },
    ),
  object_that_a_script_rewrites: (n) =>
    app(
      printing('int new_value(void);', `new_value() + ${n}`),
      `add_library(@_part OBJECT value.c)
add_custom_target(@_rename COMMAND objcopy -p --prefix-symbols=new_ $<TARGET_OBJECTS:@_part>)
add_dependencies(@_rename @_part)
add_dependencies(@ @_rename)
target_sources(@ PRIVATE $<TARGET_OBJECTS:@_part>)`,
      { 'value.c': returns(0) },
      { rewrites: 1 },
    ),
  listing_beside_an_object: (n) =>
    app(
      printing('', 1),
      `${n === 1 ? 'add_custom_command(TARGET @ POST_BUILD COMMAND touch CMakeFiles/@.dir/main.c.lst)' : ''}
install(FILES ${BINARY}/CMakeFiles/@.dir/main.c.lst DESTINATION @ OPTIONAL)`,
      {},
      { installs: ['app'], compiles: 0 },
    ),
  assembler_after_c: (n) =>
    app(
      printing('extern char digit[];', 'digit[0]'),
      `enable_language(ASM)\ntarget_sources(@ PRIVATE value.S)\ntarget_include_directories(@ PRIVATE ${SOURCE})`,
      {
        'value.S':
          '.include "value.inc"\n.section .rodata\n.globl digit\ndigit: .byte VALUE\n.section .note.GNU-stack,""\n',
        'value.inc': `.equ VALUE, ${n}\n`,
      },
      { always: 1 },
    ),
  incbin_in_c: (n) =>
    app(
      printing(
        '__asm__(".pushsection .rodata\\ndigit: .incbin \\"digit.txt\\"\\n.popsection");\nextern char digit[];',
        'digit[0] - 48',
      ),
      `target_include_directories(@ PRIVATE ${SOURCE})`,
      { 'digit.txt': `${n}` },
      { always: 1 },
    ),
  incbin_in_assembler: (n) =>
    app(
      printing('extern char digit[];', 'digit[0] - 48'),
      `enable_language(ASM)\ntarget_sources(@ PRIVATE digit.S)\ntarget_include_directories(@ PRIVATE ${SOURCE})`,
      {
        'digit.S':
          '.section .rodata\n.globl digit\ndigit: .incbin "digit.txt"\n.section .note.GNU-stack,""\n',
        'digit.txt': `${n}`,
      },
      { always: 1 },
    ),
}
