"use strict";
exports.id = 739;
exports.ids = [739];
exports.modules = {

/***/ 3739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clean: () => (/* binding */ clean)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cmake_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2953);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3285);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1927);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3665);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6657);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3784);







async function clean({ spec }) {
    for (const build of await (0,_select_js__WEBPACK_IMPORTED_MODULE_6__/* .selectBuilds */ .w)(spec)) {
        const prefix = (0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .depsPrefixOf */ .gY)(build);
        const folders = [
            build.buildDir,
            build.installDir,
            ...(prefix && !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(build.buildDir, prefix) ? [prefix] : []),
        ];
        for (const folder of folders.filter((each) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(each))) {
            if (!(0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .isOurs */ .MU)(folder))
                (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .complain */ .cc)('note', `kept ${folder}: cmany did not make it.`);
            else if ((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .Mp)(spec.options, 'dry-run'))
                (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`would remove ${folder}`);
            else {
                await (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .withLock */ .kK)(build.buildDir, () => (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .discard */ .vf)(folder));
                for (const ending of ['log', 'installed', 'old'])
                    (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .besideFolder */ .L8)(folder, ending));
                (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`removed ${folder}`);
            }
        }
    }
}


/***/ }),

/***/ 2953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ configureCommand),
/* harmony export */   HF: () => (/* binding */ configuration),
/* harmony export */   I$: () => (/* binding */ junitFileOf),
/* harmony export */   Je: () => (/* binding */ installCommand),
/* harmony export */   L_: () => (/* binding */ userCommand),
/* harmony export */   Oe: () => (/* binding */ buildCommand),
/* harmony export */   PV: () => (/* binding */ ownFile),
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   cr: () => (/* binding */ packageCommand),
/* harmony export */   ed: () => (/* binding */ testCommand),
/* harmony export */   gY: () => (/* binding */ depsPrefixOf),
/* harmony export */   ij: () => (/* binding */ HOOK_SOURCE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4743);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3285);
/* harmony import */ var _host_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8638);
/* harmony import */ var _host_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3933);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7800);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3665);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5);
/* harmony import */ var _toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2171);
/* harmony import */ var _toolchain_tools_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3724);
/* harmony import */ var _flag_variables_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6653);











/** hook.cmake is shipped beside the bundle. A copy in the tree outlives this installation of cmany. */
const HOOK_SOURCE = (0,_host_package_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedFile */ .k)('hook.cmake');
/** A file of ours inside a build tree. */
const ownFile = (build, ...parts) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(build.buildDir, _host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .OWN_FOLDER */ .w5, ...parts);
const configOf = (build) => build.planned.items.build_type.name;
/** Where a build's dependencies are installed, if it has any. */
function depsPrefixOf(build) {
    if (!build.options.deps)
        return undefined;
    const root = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(build.options, 'deps-prefix');
    return root ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .expandHome */ .kc)(root), build.name) : ownFile(build, 'deps', 'install');
}
function launcherOf(build) {
    const name = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(build.options, 'launcher') ?? 'none';
    if (name === 'none')
        return undefined;
    const launcher = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)(name, build.environment);
    if (!launcher)
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`the launcher ${name} was not found. Install it (setup: true does), or leave it out.`);
    return launcher;
}
function command(build, tool, args, env = {}) {
    const credentials = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(build.options, 'launcher') === 'sccache' ? (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .sccacheCredentials */ .nS)(build.environment) : {};
    const base = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeEnvironments */ .PR)([build.environment, credentials]);
    return { tool, args, base, env: { ...(0,_toolchain_tools_js__WEBPACK_IMPORTED_MODULE_9__/* .ownEnvironment */ .a)(build.options), ...env } };
}
/** The variables that choose tools, which need hook.cmake to keep CMake from calling some of them unused. */
function toolVariables(build) {
    const { compiler, namesCompiler } = build;
    const launcher = launcherOf(build);
    return {
        CMAKE_C_COMPILER: namesCompiler ? compiler.c : undefined,
        CMAKE_CXX_COMPILER: namesCompiler ? compiler.cxx : undefined,
        // Git for Windows has a link.exe too.
        CMAKE_LINKER: compiler.family === 'msvc' && compiler.cxx
            ? (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(compiler.cxx), 'link'), {})
            : undefined,
        CMAKE_C_COMPILER_LAUNCHER: launcher,
        CMAKE_CXX_COMPILER_LAUNCHER: launcher,
        CMANY_DEPS_PREFIX: depsPrefixOf(build),
    };
}
/** The cache variables, as `NAME=value` or `NAME:TYPE=value`, and the environment that configure a build. */
function configuration(build, hook = ownFile(build, 'hook.cmake')) {
    const { generator, preset, toolchain, options } = build;
    const { env, variables: forFlags } = (0,_flag_variables_js__WEBPACK_IMPORTED_MODULE_10__/* .flagVariables */ .Yb)(build);
    const inherited = (name) => (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_7__/* .variableIn */ .SD)([...(preset?.variables ?? []), ...(options['cmake-vars'] ?? [])], name);
    const paths = (values) => Object.entries(values).flatMap(([name, value]) => (value ? [`${name}=${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(value)}`] : []));
    const hooked = [...paths(toolVariables(build)), ...forFlags];
    const prefix = depsPrefixOf(build);
    const last = paths({
        CMAKE_TOOLCHAIN_FILE: toolchain?.file,
        CMAKE_PREFIX_PATH: prefix && [prefix, inherited('CMAKE_PREFIX_PATH')].filter(Boolean).join(';'),
        CMAKE_PROJECT_INCLUDE: hooked.length > 0 ? hook : undefined,
        CMANY_PROJECT_INCLUDE: hooked.length > 0 ? inherited('CMAKE_PROJECT_INCLUDE') : undefined,
    });
    const taken = (name) => _flag_variables_js__WEBPACK_IMPORTED_MODULE_10__/* .FLAG_VARIABLES */ .b7.includes(name) || (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_7__/* .variableIn */ .SD)(last, name) !== undefined;
    const definitions = [
        `${(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .isMultiConfig */ .Wg)(generator.name) ? 'CMAKE_CONFIGURATION_TYPES' : 'CMAKE_BUILD_TYPE'}=${configOf(build)}`,
        `CMAKE_INSTALL_PREFIX=${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(build.installDir)}`,
        ...((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .isOn */ .Mp)(options, 'export-compile') ? ['CMAKE_EXPORT_COMPILE_COMMANDS=ON'] : []),
        ...build.target.variables,
        ...hooked,
        ...build.variables
            .filter(({ name }) => !taken(name))
            .map(({ name, type, value }) => `${name}:${type}=${value}`),
        ...last,
    ];
    return { definitions, env };
}
function configureCommand({ build, cmake }) {
    const { generator, preset, options } = build;
    const { definitions, env } = configuration(build);
    const option = (name, value) => (value ? [name, value] : []);
    const args = [
        ...['-S', build.projectDir, '-B', build.buildDir].map(_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq),
        ...option('--preset', preset?.name),
        ...option('-G', generator.name),
        ...option('-A', generator.platform),
        ...option('-T', generator.toolset),
        ...definitions.map((definition) => `-D${definition}`),
        ...(options['cmake-args'] ?? []),
    ];
    return command(build, cmake.path, args, env);
}
const configArguments = (build, option = '--config') => (0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .isMultiConfig */ .Wg)(build.generator.name) ? [option, configOf(build)] : [];
function buildCommand({ build, cmake, parallel }, targets = build.options.targets ?? []) {
    const args = ['--build', build.buildDir, ...configArguments(build), '--parallel', String(parallel)];
    if (targets.length > 0)
        args.push('--target', ...targets);
    if ((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .isOn */ .Mp)(build.options, 'verbose'))
        args.push('--verbose');
    return command(build, cmake.path, args);
}
function installCommand({ build, cmake }) {
    return command(build, cmake.path, [
        '--install',
        build.buildDir,
        ...configArguments(build),
        '--prefix',
        build.installDir,
    ]);
}
const junitFileOf = ({ build, cmake }) => (0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .atLeast */ .jZ)(cmake, '3.21') ? ownFile(build, 'junit.xml') : undefined;
function testCommand(job) {
    const { build, cmake, parallel } = job;
    const junit = junitFileOf(job);
    const args = ['-C', configOf(build), '--parallel', String(parallel), '--output-on-failure'];
    if (junit)
        args.push('--output-junit', junit);
    args.push(...(build.options['ctest-args'] ?? []));
    return { ...command(build, (0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .companion */ .jb)(cmake, 'ctest', build.environment), args), cwd: build.buildDir };
}
function packageCommand({ build, cmake }) {
    const generators = (build.options.package ?? []).map((name) => /^(tgz|txz|tbz2|zip|deb|rpm)$/.test(name) ? name.toUpperCase() : name);
    const args = [
        '-G',
        generators.join(';'),
        '-C',
        configOf(build),
        '-B',
        (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(ownFile(build, 'packages')),
    ];
    return { ...command(build, (0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .companion */ .jb)(cmake, 'cpack', build.environment), args), cwd: build.buildDir };
}
/** The user's own command: one word is a line for the shell, and several are a program and its arguments. */
function userCommand(build, words, cwd) {
    const { items } = build.planned;
    const [first = '', ...rest] = words;
    const program = /[/\\]/.test(first) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, first) : ((0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)(first, build.environment) ?? first);
    const { tool, args, verbatim } = rest.length > 0 ? { tool: program, args: rest, verbatim: false } : (0,_host_process_js__WEBPACK_IMPORTED_MODULE_4__/* .inShell */ .wp)(first);
    const names = {
        CMANY_NAME: build.planned.name,
        CMANY_FULL_NAME: build.name,
        CMANY_BUILD_TYPE: items.build_type.name,
        CMANY_VARIANT: items.variant.name,
        CMANY_PROJECT_DIR: build.projectDir,
        CMANY_BUILD_DIR: build.buildDir,
        CMANY_INSTALL_DIR: build.installDir,
    };
    return { ...command(build, tool, args, names), cwd, verbatim };
}


/***/ }),

/***/ 6653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yb: () => (/* binding */ flagVariables),
/* harmony export */   b7: () => (/* binding */ FLAG_VARIABLES)
/* harmony export */ });
/* unused harmony export quoteFlag */
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4743);
/* harmony import */ var _spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1705);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5);
/* harmony import */ var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2590);




/** The user's variables that are taken up here instead of being passed on. */
const FLAG_VARIABLES = ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_LINKER_FLAGS'];
/** Flags that a build type's or a platform's own would otherwise override. */
const CONTESTED = /^(-O\w*|-g(\d|gdb\d?)?|[-/]UNDEBUG|\/(O\w+|Z[i7I]|EH[\w-]+|GR-?|W\d|Wall|M[TD]d?))$/;
/** One argument of a flag string, which CMake copies into a Makefile or a Ninja file as it is. */
function quoteFlag(flag, windows = _host_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .ON_WINDOWS */ .M4) {
    if (!windows)
        return (0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .ZL)(flag).replaceAll('$', '$$$$');
    return /[\s"&|<>^]/.test(flag)
        ? `"${flag.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && '\\"'))}"`
        : flag;
}
/** A list for hook.cmake. */
function encodeList(items) {
    const encode = (item) => item.replace(/[%;[\]\\]|^'|['\s]$/g, (each) => /['\s]/.test(each) ? `$<1:${each}>` : encodeURIComponent(each));
    return items.map(encode).join(';');
}
/** Keeps CMake from reading a macro's text as a generator expression. */
function literalOption(option) {
    return option.replaceAll('$<', () => '$<1:$><');
}
const isPlainMacro = (macro) => /^[\w=.+:/@,-]+$/.test(macro);
function flagVariables(build) {
    const own = (name) => build.variables.find((variable) => variable.name === name)?.value;
    const buildType = build.planned.items.build_type.name;
    const env = {};
    const variables = [];
    const compileOptions = build.defines
        .filter((macro) => !isPlainMacro(macro))
        .map((macro) => literalOption(`-D${macro}`));
    for (const [language, name, given] of [
        ['C', 'CFLAGS', build.cflags],
        ['CXX', 'CXXFLAGS', build.cxxflags],
    ]) {
        const flags = given.map((flag) => (flag === '/MT' && buildType === 'Debug' ? '/MTd' : flag));
        const words = [
            ...build.target.flags,
            ...build.defines.filter(isPlainMacro).map((macro) => `-D${macro}`),
            ...flags,
        ];
        const ours = [own(`CMAKE_${language}_FLAGS`)?.trim(), ...words.map((word) => quoteFlag(word))]
            .filter(Boolean)
            .join(' ');
        if (!ours)
            continue;
        env[name] = [(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .lookUp */ .TE)(build.environment, name), ours].filter(Boolean).join(' ');
        variables.push(`CMANY_${language}_FLAGS=${ours}`);
        // A preset's own value would hide the environment's, and compiler detection must see ours.
        const preset = (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_2__/* .variableIn */ .SD)(build.preset?.variables, `CMAKE_${language}_FLAGS`);
        if (preset !== undefined)
            variables.push(`CMAKE_${language}_FLAGS=${preset} ${ours}`);
        else if (build.preset?.environment[name] !== undefined)
            variables.push(`CMAKE_${language}_FLAGS=${env[name]}`);
        const late = flags.filter((flag, at) => CONTESTED.test(flag) && !flags[at - 1]?.startsWith('-X'));
        if (late.length > 0)
            compileOptions.push(`$<$<COMPILE_LANGUAGE:${language}>:SHELL:${late.join(' ')}>`);
    }
    if ((0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_3__/* .takesClFlags */ .vQ)(build.compiler) && [...build.cflags, ...build.cxxflags].includes('/MT')) {
        variables.push('CMAKE_MSVC_RUNTIME_LIBRARY=MultiThreaded$<$<CONFIG:Debug>:Debug>');
    }
    // cmany's manual names this variable, which CMake itself does not have.
    const linkerFlags = own('CMAKE_LINKER_FLAGS');
    // CMake garbles a dollar sign in a link option, but not one in LDFLAGS.
    const withDollar = build.ldflags.filter((option) => /^(-|LINKER:(?!SHELL:)).*\$(?!<)/.test(option));
    if (withDollar.length > 0) {
        const quoted = withDollar.map((option) => (0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .ZL)(option.replace(/^LINKER:/, '-Wl,')));
        env.LDFLAGS = [(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .lookUp */ .TE)(build.environment, 'LDFLAGS'), ...quoted].filter(Boolean).join(' ');
    }
    const linkOptions = build.ldflags.filter((option) => !withDollar.includes(option));
    const lists = {
        CMANY_COMPILE_OPTIONS: compileOptions,
        CMANY_LINK_OPTIONS: [...(linkerFlags ? [`SHELL:${linkerFlags}`] : []), ...linkOptions],
        CMANY_LINK_FEATURES: build.linkFeatures,
    };
    for (const [name, items] of Object.entries(lists))
        if (items.length > 0)
            variables.push(`${name}=${encodeList(items)}`);
    return { env, variables };
}


/***/ }),

/***/ 1927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ claim),
/* harmony export */   Ie: () => (/* binding */ empty),
/* harmony export */   L8: () => (/* binding */ besideFolder),
/* harmony export */   MU: () => (/* binding */ isOurs),
/* harmony export */   hN: () => (/* binding */ requireOurs),
/* harmony export */   kK: () => (/* binding */ withLock),
/* harmony export */   pX: () => (/* binding */ markOurs),
/* harmony export */   vf: () => (/* binding */ discard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7800);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3285);





/**
 * We delete only folders that we made. The record of that, and the lock, are kept beside the folder, in
 * `<root>/.cmany/`, so that neither is cached, installed or uploaded.
 */
function besideFolder(folder, ending) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder), _files_js__WEBPACK_IMPORTED_MODULE_4__/* .OWN_FOLDER */ .w5, `${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(folder)}.${ending}`);
}
function isOurs(folder) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(folder, false)?.isDirectory() === true && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(besideFolder(folder, 'ours'));
}
/** Makes a folder ours if it is new or empty, and tells whether it is ours now. */
function claim(folder) {
    if (isOurs(folder))
        return true;
    const existing = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(folder, false);
    if (existing && (!existing.isDirectory() || (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(folder).length > 0))
        return false;
    markOurs(folder);
    return true;
}
function markOurs(folder) {
    const mark = besideFolder(folder, 'ours');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(mark), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(mark, '');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
}
function requireOurs(folder, option) {
    if (claim(folder))
        return;
    const what = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(folder, false)?.isSymbolicLink()
        ? 'is a link'
        : 'holds files that cmany did not put there';
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`${folder} ${what}. Move it away, or choose another ${option}.`);
}
/** Empties a folder of ours, except for the named entries. */
function empty(folder, ...except) {
    if (!isOurs(folder))
        throw new Error(`refusing to empty ${folder}, which is not ours`);
    for (const { name } of (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(folder))
        if (!except.includes(name))
            (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
}
/** Removes a folder if it is ours, and tells whether it was. */
function discard(folder) {
    const ours = isOurs(folder);
    if (ours)
        (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(folder);
    (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(besideFolder(folder, 'ours'));
    return ours;
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
/** Does some work with a folder to ourselves. The lock of a process that died is taken over. */
async function withLock(folder, work) {
    const lock = besideFolder(folder, 'lock');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(lock), { recursive: true });
    const take = () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(lock, JSON.stringify({ pid: process.pid, host: node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname() }), { flag: 'wx' });
    try {
        take();
    }
    catch (error) {
        if (error.code !== 'EEXIST') {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(lock));
            throw error;
        }
        const { pid, host } = ((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)(lock) ?? {});
        // A lock without a process is being written right now, unless it has been so for a while.
        const held = pid
            ? host === node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname() && pid !== process.pid && isRunning(pid)
            : Date.now() - ((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(lock)?.mtimeMs ?? 0) < 2000;
        if (held) {
            throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`another cmany (process ${pid ?? 'starting'}) is using ${folder}. Wait for it, or if there is none, delete ${lock}.`);
        }
        (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(lock);
        take();
    }
    try {
        return await work();
    }
    finally {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(lock);
    }
}


/***/ })

};
;