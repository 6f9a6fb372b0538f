"use strict";
exports.id = 38;
exports.ids = [38,560,537];
exports.modules = {

/***/ 4038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exportPresets: () => (/* binding */ exportPresets),
/* harmony export */   exportVisualStudio: () => (/* binding */ exportVisualStudio)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2953);
/* harmony import */ var _host_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4648);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3285);
/* harmony import */ var _host_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(891);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7800);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3665);
/* harmony import */ var _spec_presets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1267);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5);
/* harmony import */ var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2590);
/* harmony import */ var _toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3724);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6657);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3784);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7537);















const VENDOR = 'cmany/action';
const HOOK_NAME = 'cmany-hook.cmake';
/** Whether a file is absent, or ours and unedited since: it carries a checksum of the rest of itself. */
function mayWrite(file) {
    if (!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file, false))
        return true;
    const { vendor, ...content } = ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)(file) ?? {});
    return vendor?.[VENDOR]?.checksum === (0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .b)(content) && Object.keys(vendor).length === 1;
}
/** Writes to the first of the files that we may, and hook.cmake beside the project if the content needs it. */
function writeExport(spec, names, content) {
    const project = (0,_host_project_js__WEBPACK_IMPORTED_MODULE_5__/* .projectDirOf */ .qS)(spec.options);
    const files = (spec.options['output-file'] ?? names).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(project, name));
    const file = files.find(mayWrite);
    if (!file)
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(`cmany did not write ${files.join(' or ')}, or it was edited since. Name another file with -o.`);
    if (JSON.stringify(content).includes(HOOK_NAME)) {
        const [hook, copy] = [node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .HOOK_SOURCE */ .ij, 'utf8'), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project, HOOK_NAME)];
        if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(copy, false) && !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(copy)?.startsWith(hook.slice(0, 40)))
            throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(`cmany did not write ${copy}. Move it away.`);
        (0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec, copy, hook);
    }
    (0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec, file, `${JSON.stringify({ ...content, vendor: { [VENDOR]: { checksum: (0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .b)(content) } } }, null, 2)}\n`);
}
/** A build's settings with the project's folder replaced by a macro, so that the file works in any checkout. */
function portable(build, macro, escape) {
    const project = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)(build.projectDir);
    const text = (value) => value.split(`${project}/`).map(escape).join(`${macro}/`);
    const { definitions, env } = (0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .configuration */ .HF)(build, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build.projectDir, HOOK_NAME));
    const extra = build.options['cmake-args'] ?? [];
    const variables = [
        ...definitions,
        ...extra.filter((arg) => /^-D.+=/.test(arg)).map((arg) => arg.slice(2)),
    ].map((definition) => {
        const [, name = '', type, value = ''] = _spec_values_js__WEBPACK_IMPORTED_MODULE_9__/* .VARIABLE */ .TZ.exec(definition) ?? [];
        return { name, type, value: text(value) };
    });
    if (build.options.deps)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_12__/* .complain */ .cc)('warning', `${build.name}: an export does not build --deps; run "cmany configure" once for that.`);
    return {
        variables,
        environment: Object.fromEntries(Object.entries({ ...(0,_toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__/* .ownEnvironment */ .a)(build.options), ...env }).map(([name, value]) => [
            name,
            text(value),
        ])),
        // An IDE gets trees of its own, since cmany keeps to the folders that it made.
        folder: (tree) => text((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)(`${tree}-ide`)),
        otherArgs: extra.filter((arg) => !/^-D.+=/.test(arg)),
    };
}
function configurePreset(build) {
    const { variables, environment, folder, otherArgs } = portable(build, '${sourceDir}', (text) => text.replace(/\$(?=\w*\{)/g, '${dollar}'));
    if (otherArgs.length > 0)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_12__/* .complain */ .cc)('warning', `${build.name}: a preset cannot hold ${otherArgs.join(' ')}.`);
    const values = variables.map(({ name, type, value }) => [
        name,
        name === 'CMAKE_INSTALL_PREFIX' ? folder(build.installDir) : type ? { type, value } : value,
    ]);
    return {
        name: build.name,
        inherits: build.preset?.name,
        generator: build.generator.name,
        architecture: build.generator.platform,
        toolset: build.generator.toolset,
        binaryDir: folder(build.buildDir),
        cacheVariables: Object.fromEntries(values),
        environment,
    };
}
async function exportPresets({ spec }) {
    const builds = await (0,_select_js__WEBPACK_IMPORTED_MODULE_13__/* .selectBuilds */ .w)(spec, 'export');
    const uses = builds.map((build) => ({
        name: build.name,
        configurePreset: build.name,
        configuration: (0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .configOf */ .W1)(build),
    }));
    writeExport(spec, _spec_presets_js__WEBPACK_IMPORTED_MODULE_8__/* .PRESET_FILES */ .OX, {
        version: 3,
        configurePresets: builds.map(configurePreset),
        buildPresets: uses,
        testPresets: uses.map((use) => ({ ...use, output: { outputOnFailure: true } })),
    });
}
/** CMakeSettings.json puts the platform into the generator's name, and picks the tools by an environment's. */
const PLATFORMS = {
    x86: { suffix: '', tools: 'x86' },
    x86_64: { suffix: ' Win64', tools: 'x64_x64' },
    arm: { suffix: ' ARM', tools: 'arm_x64' },
    arm64: { suffix: ' ARM64', tools: 'arm64_x64' },
};
function studioConfiguration(build) {
    const { variables, environment, folder, otherArgs } = portable(build, '${projectDir}', (text) => text);
    const { generator, compiler, studio } = build;
    const platform = PLATFORMS[compiler.target.architecture];
    const toolchain = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(build.options, 'toolchain') && variables.find(({ name }) => name === 'CMAKE_TOOLCHAIN_FILE')?.value;
    const own = /^CMAKE_(INSTALL_PREFIX|BUILD_TYPE|CONFIGURATION_TYPES)$/;
    return {
        name: build.name,
        generator: generator.name + (studio ? (platform?.suffix ?? '') : ''),
        configurationType: (0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .configOf */ .W1)(build),
        inheritEnvironments: (0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__/* .takesClFlags */ .vQ)(compiler) && platform
            ? [`${compiler.family === 'msvc' ? 'msvc' : 'clang_cl'}_${platform.tools}`]
            : [],
        buildRoot: folder(build.buildDir),
        installRoot: folder(build.installDir),
        cmakeToolchain: toolchain,
        cmakeCommandArgs: [...(generator.toolset ? ['-T', generator.toolset] : []), ...otherArgs]
            .map((arg) => (/\s/.test(arg) ? `"${arg}"` : arg))
            .join(' '),
        variables: variables
            .filter(({ name }) => !own.test(name))
            .map((variable) => ({ ...variable, type: variable.type ?? 'STRING' })),
        environments: [environment],
    };
}
async function exportVisualStudio({ spec }) {
    writeExport(spec, ['CMakeSettings.json'], {
        configurations: (await (0,_select_js__WEBPACK_IMPORTED_MODULE_13__/* .selectBuilds */ .w)(spec, 'export')).map(studioConfiguration),
    });
}


/***/ }),

/***/ 7537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createProject: () => (/* binding */ createProject),
  emit: () => (/* binding */ emit),
  init: () => (/* binding */ init),
  printConfig: () => (/* binding */ printConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/host/files.ts
var host_files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/project.ts
var host_project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/spec/config.ts + 1 modules
var config = __webpack_require__(5560);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var tokens = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
;// CONCATENATED MODULE: ./src/spec/print.ts



const isPlain = (text) => /^[\w@%+=:./^$*?|;-]+$/.test(text) && !/:$/.test(text);
/** Quotes after an empty pair are part of a value, where quotes around all of it would only group a list. */
const literal = (text) => (isPlain(text) ? text : `""${(0,tokens/* quote */.hD)(text)}`);
function printValue(option, value) {
    switch (spec_options/* OPTIONS */.lw[option].kind) {
        case 'variables':
        case 'pairs': {
            const [name, content] = (0,values/* splitPair */.T6)(value);
            return `${name}=${isPlain(content) ? content : (0,tokens/* quote */.hD)(content)}`;
        }
        case 'macros': {
            const escaped = (0,tokens/* mapQuoted */.Th)(value, { source: option }, (stretch) => stretch.replaceAll(',', '\\,'));
            return isPlain(value) ? value : (0,tokens/* quote */.hD)(escaped);
        }
        case 'patterns':
            return isPlain(value) ? value : (0,tokens/* quote */.hD)(value);
        case 'link':
            if (isPlain(value))
                return value;
            return /^(LINKER:)?SHELL:/.test(value) ? (0,tokens/* quote */.hD)(value) : literal(value);
        default:
            return literal(value);
    }
}
/** Text that `readValues` turns back into these values. */
function printValues(option, values) {
    if ((0,spec_options/* isSingle */.vX)(option))
        return isPlain(values[0]) || option === 'run' ? values[0] : (0,tokens/* quote */.hD)(values[0]);
    if (spec_options/* OPTIONS */.lw[option].kind === 'words') {
        const text = values.map(literal).join(' ');
        return isPlain(text) ? text : (0,tokens/* quote */.hD)(text);
    }
    const list = values.map((value) => printValue(option, value)).join(',');
    // In outer quotes, no comma of a list can be taken for the start of an item.
    const isGrouped = ['names', 'patterns'].includes(spec_options/* OPTIONS */.lw[option].kind) && !isPlain(list);
    return isGrouped || !list ? (0,tokens/* quote */.hD)(list) : list;
}
/** Options as a list of arguments, in their short forms where they have one. */
function printOptions(values, rules = []) {
    const given = Object.entries(values);
    return [...given, ...rules.map((rule) => [rule.option, rule.values])].flatMap(([option, list]) => {
        const { short, kind, group, replaces } = spec_options/* OPTIONS */.lw[option];
        const word = short ? `-${short}` : `--${option}`;
        if (kind === 'switch')
            return [list[0] === 'true' ? word : `--${option}=false`];
        // A list that adds up goes one value at a time, so that no comma has to be told from an item's.
        const separate = group === 'flags' && !replaces && !(0,spec_options/* isSingle */.vX)(option) && kind !== 'words';
        if (separate)
            return list.flatMap((value) => [word, printValues(option, [value])]);
        return [word, printValues(option, list)];
    });
}
function printItem({ value, flags, rules }) {
    const words = printOptions(flags, rules);
    const name = /[,'"]/.test(value) ? (0,tokens/* quote */.hD)(value) : value;
    return words.length > 0 ? `${name}: ${words.join(' ')}` : name;
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/write.ts










/** A spec as a `cmany.yml` in `folder`, from where its paths start. */
function printConfig(spec, folder) {
    const rebased = (values) => Object.fromEntries(Object.entries(values).map(([name, list]) => {
        const isRelative = spec_options/* OPTIONS */.lw[name].kind === 'path' && !external_node_path_default().isAbsolute((0,host_files/* expandHome */.kc)(list[0]));
        const inProject = (name === 'toolchain' || name === 'deps') && !external_node_fs_default().existsSync(list[0]);
        return [name, isRelative && !inProject ? [(0,host_files/* withSlashes */.sq)(external_node_path_default().relative(folder, list[0])) || '.'] : list];
    }));
    const project = {};
    const key = (option) => option.replaceAll('-', '_');
    for (const of of spec_options/* ITEM_CLASSES */.v9) {
        const items = spec.items[of].map((item) => printItem({ ...item, flags: rebased(item.flags) }));
        if (items.length > 0)
            project[key((0,spec_options/* optionOfClass */.Zp)(of))] = items;
    }
    const options = rebased(spec.options);
    for (const name of spec_options/* FILE_OPTIONS */.IY) {
        const values = options[name];
        if (!values || (name === 'project-dir' && external_node_path_default().resolve(folder, values[0]) === folder))
            continue;
        const whole = (0,spec_options/* isSingle */.vX)(name) || spec_options/* OPTIONS */.lw[name].kind === 'words';
        project[key(name)] = whole ? printValues(name, values) : values.map((value) => printValues(name, [value]));
    }
    for (const { option, values } of spec.rules)
        project[key(option)] = [project[key(option)] ?? [], printValues(option, values)].flat();
    const aliases = Object.keys(spec.aliases).length > 0 ? spec.aliases : undefined;
    return (0,dist/* stringify */.As)({ version: config/* CONFIG_VERSION */.e, project, flag_aliases: aliases }, { lineWidth: 0, aliasDuplicateObjects: false });
}
/** Writes a new file, or with `--dry-run` shows it. */
function emit(spec, file, content) {
    if ((0,spec_options/* isOn */.Mp)(spec.options, 'dry-run'))
        return (0,output/* print */.yy)(`# ${file}\n${content.trimEnd()}`);
    (0,host_files/* writeFile */._h)(file, content);
    (0,output/* print */.yy)(`wrote ${external_node_path_default().relative('.', file)}`);
}
function createProject({ spec }) {
    const file = external_node_path_default().resolve((0,host_project/* projectDirOf */.qS)(spec.options), (0,spec_options/* textOf */.b6)(spec.options, 'output-file') ?? host_project/* CONFIG_FILES */.n0[0]);
    if ((0,host_files/* statOf */._N)(file, false))
        throw new errors/* InputError */.dz(`${file} exists, and is left as it is. Name another file with -o, or delete it first.`);
    emit(spec, file, printConfig(spec, external_node_path_default().dirname(file)));
}
const STARTER = `# The builds of this project, for "cmany install" and for the workflow alike.
version: ${config/* CONFIG_VERSION */.e}
project:
  systems: [linux, mac, windows]
  build_types: [Debug, Release]
  variants:
    - none
    - asan: -X asan -is linux -it Debug
`;
function workflow(inputs) {
    const job = {
        uses: 'cmany/action/.github/workflows/cmany.yml@v1',
        with: Object.keys(inputs).length > 0 ? inputs : undefined,
    };
    return (0,dist/* stringify */.As)({
        name: 'Build',
        on: ['push', 'pull_request'],
        permissions: { contents: 'read' },
        jobs: { cmany: job },
    });
}
function repositoryOf(folder) {
    if (external_node_fs_default().existsSync(external_node_path_default().join(folder, '.git')))
        return folder;
    return external_node_path_default().dirname(folder) === folder ? undefined : repositoryOf(external_node_path_default().dirname(folder));
}
function init({ spec, settings }) {
    const project = (0,host_project/* projectDirOf */.qS)(spec.options);
    (0,host_project/* requireProject */.LX)(project, 'project-dir');
    const repository = repositoryOf(project) ?? project;
    const hasTests = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im.test(external_node_fs_default().readFileSync(external_node_path_default().join(project, 'CMakeLists.txt'), 'utf8'));
    const inputs = {
        ...(repository === project ? {} : { 'project-dir': (0,host_files/* withSlashes */.sq)(external_node_path_default().relative(repository, project)) }),
        ...(hasTests ? { test: true } : {}),
    };
    const given = settings.some(({ option }) => ['items', 'rules', 'flags'].includes(spec_options/* OPTIONS */.lw[option].group));
    const config = host_project/* CONFIG_FILES */.n0.map((name) => external_node_path_default().join(project, name));
    const files = [
        [config.find((file) => (0,host_files/* statOf */._N)(file, false)) ?? config[0], given ? printConfig(spec, project) : STARTER],
        [external_node_path_default().join(repository, '.github', 'workflows', 'cmany.yml'), workflow(inputs)],
    ];
    for (const [file, content] of files) {
        if ((0,host_files/* statOf */._N)(file, false))
            (0,output/* complain */.cc)('note', `kept ${external_node_path_default().relative('.', file)}, which exists.`);
        else
            emit(spec, file, content);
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

/***/ 4648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A short fingerprint of any JSON values. */
function digest(...values) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 24);
}


/***/ }),

/***/ 5560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ CONFIG_VERSION),
  parseConfig: () => (/* binding */ parseConfig)
});

// UNUSED EXPORTS: parseList

// EXTERNAL MODULE: ./src/spec/aliases.ts
var aliases = __webpack_require__(2272);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/items.ts
var items = __webpack_require__(2147);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var spec_tokens = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
;// CONCATENATED MODULE: ./src/spec/yaml-tree.ts



const MAX_DEPTH = 30;
/** What pasting from a web page leaves behind, and YAML's own messages do not name. */
const SLIPS = [
    [/\u00a0/, 'The line holds a no-break space; type a plain one instead.'],
    [/^\s*```/, "Remove Markdown's ``` lines."],
];
function yaml_tree_parseTree(text, origin) {
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        schema: 'failsafe',
        lineCounter,
        uniqueKeys: false,
        prettyErrors: false,
    });
    const at = (offset = 0) => ({ ...origin, line: lineCounter.linePos(offset).line });
    const [error] = document.errors;
    if (error) {
        const place = at(error.pos[0]);
        const line = text.split('\n')[place.line - 1] ?? '';
        const fix = SLIPS.find(([slip]) => slip.test(line))?.[1] ??
            'Check the indentation, and put quotes around text that starts with @ or holds ": ".';
        throw new errors/* InputError */.dz(`this is not valid YAML (${error.message}). ${fix}`, place);
    }
    const anchors = new Map();
    const targets = new Map();
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            if ((0,dist/* isAlias */.Vj)(node))
                targets.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
        },
    });
    let nodes = 0;
    function convert(node, depth, outer) {
        if (++nodes > limits/* LIMITS */.b.yamlNodes || depth > MAX_DEPTH) {
            const limit = `${limits/* LIMITS */.b.yamlNodes} values or ${MAX_DEPTH} levels`;
            throw new errors/* InputError */.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`, outer);
        }
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = targets.get(node);
            if (target)
                return convert(target, depth + 1, outer);
            throw new errors/* InputError */.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`, outer);
        }
        if (!(0,dist/* isSeq */.oP)(node) && !(0,dist/* isMap */.jh)(node)) {
            return (0,dist/* isScalar */.jn)(node)
                ? { text: String(node.value), place: at(node.range?.[0]) }
                : { text: '', place: outer };
        }
        const place = at(node.range?.[0]);
        if ((0,dist/* isSeq */.oP)(node))
            return { list: node.items.map((each) => convert(each, depth + 1, place)), place };
        const entries = node.items.map((pair) => {
            const key = convert(pair.key, depth + 1, place);
            if (!('text' in key))
                throw new errors/* InputError */.dz('a key must be plain text.', key.place);
            return { key: key.text, value: convert(pair.value, depth + 1, key.place), place: key.place };
        });
        return { entries: applyMerges(entries), place };
    }
    return convert(document.contents, 0, at());
}
/** Resolves `<<: *anchor`; a mapping's own keys win. */
function applyMerges(entries) {
    const own = new Map();
    for (const entry of entries.filter(({ key }) => key !== '<<')) {
        if (own.has(entry.key))
            throw new errors/* InputError */.dz(`"${entry.key}" appears twice. Keep one.`, entry.place);
        own.set(entry.key, entry);
    }
    const merged = entries
        .filter(({ key }) => key === '<<')
        .flatMap(({ value }) => ('list' in value ? value.list : [value]))
        .flatMap((tree) => ('entries' in tree ? tree.entries : []));
    return [...merged.filter(({ key }) => !own.has(key)), ...own.values()];
}

;// CONCATENATED MODULE: ./src/spec/config.ts







const CONFIG_VERSION = 1;
const isEmpty = (tree) => 'text' in tree && ['', '~', 'null'].includes(tree.text);
function entriesOf(tree, what) {
    if ('entries' in tree)
        return tree.entries;
    if (isEmpty(tree))
        return [];
    throw new errors/* InputError */.dz(`${what} must be a mapping, with "key: value" on each line.`, tree.place);
}
function textOf(tree) {
    if ('text' in tree)
        return tree.text;
    throw new errors/* InputError */.dz('expected one value here, not a list or a mapping. If it is text, put quotes around it.', tree.place);
}
function optionOf({ key, place }, among) {
    const option = (0,options/* optionOfKey */.is)(key, among);
    if (option)
        return option;
    const keys = among.map((name) => name.replaceAll('-', '_'));
    throw new errors/* InputError */.dz(`"${key}" is not a key here.${(0,errors/* suggest */.ZA)(key, keys)}`, place);
}
/** An item's flags: text as on the command line, or a mapping of options. */
function partsOf(tree, place) {
    if (isEmpty(tree))
        return [];
    if ('text' in tree)
        return (0,items/* parseParts */.i)(tree.text, { ...place, text: `${place.text}: ${tree.text}` });
    if ('list' in tree)
        return tree.list.flatMap((each) => partsOf(each, place));
    return tree.entries.flatMap((entry) => settingsOf(optionOf(entry, options/* ITEM_OPTIONS */.ZV), entry.value));
}
/** cmany's `create_proj` joins variables and macros with spaces. */
function spaceSeparated(option, line, place) {
    const shape = { 'cmake-vars': /^[A-Za-z_][\w:]*=.*[^,]$/, defines: /^[A-Za-z_]\w*(=.*[^,])?$/ }[option];
    const tokens = shape ? (0,spec_tokens/* words */.aL)(line, { ...place, text: line }).map((token) => token.text) : [];
    return tokens.length > 1 && tokens.every((token) => shape?.test(token)) ? tokens : [line];
}
function settingsOf(option, tree) {
    if (isEmpty(tree))
        return [];
    const { kind } = options/* OPTIONS */.lw[option];
    const setting = (text, place) => ({ option, text, place: { ...place, text } });
    if ((0,options/* isSingle */.vX)(option))
        return [setting(textOf(tree), tree.place)];
    if ('text' in tree) {
        const lines = tree.text.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
        return lines
            .flatMap((line) => spaceSeparated(option, line, tree.place))
            .map((text) => setting(text, tree.place));
    }
    if ('list' in tree) {
        const plain = tree.list.every((each) => 'text' in each);
        // The labels of a runner are one value, which a later one replaces.
        if (plain && options/* OPTIONS */.lw[option].replaces)
            return [setting(tree.list.map(textOf).join(','), tree.place)];
        return tree.list.flatMap((each) => settingsOf(option, each));
    }
    return tree.entries.map(({ key, value, place }) => {
        if (kind === 'items')
            return { ...setting(key, place), parts: partsOf(value, { ...place, text: key }) };
        if (kind === 'variables' || kind === 'pairs')
            return setting(`${key}=${(0,spec_tokens/* quote */.hD)(textOf(value))}`, place);
        if (kind === 'macros')
            return setting(isEmpty(value) ? key : `${key}=${textOf(value)}`, place);
        throw new errors/* InputError */.dz(`${option} takes a list, not a mapping. If this is text, put quotes around it.`, place);
    });
}
const COMPILER_KEYS = {
    ...Object.fromEntries(aliases/* ALIAS_COMPILERS */.OH.map((name) => [name, name])),
    'g++': 'gcc',
    'clang++': 'clang',
    icc: 'intel',
    vs: 'msvc',
};
function flagsOf(tree) {
    return settingsOf('cxxflags', tree).flatMap(({ text, place }) => (0,values/* readValues */.N$)('cxxflags', text, place));
}
function aliasOf({ key: name, value }) {
    if (!('entries' in value))
        return { gnu: flagsOf(value), msvc: flagsOf(value) };
    const alias = {};
    for (const { key, value: flags, place } of value.entries) {
        if (/^desc(ription)?$/i.test(key))
            continue;
        for (const compiler of key.toLowerCase().split(/\s*,\s*/)) {
            const known = Object.keys(COMPILER_KEYS);
            if (!known.includes(compiler)) {
                throw new errors/* InputError */.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors/* suggest */.ZA)(compiler, known)}`, place);
            }
            alias[COMPILER_KEYS[compiler]] = flagsOf(flags);
        }
    }
    return alias;
}
/** Reads a `cmany.yml`. `origin.base` is the folder that its relative paths start from. */
function parseConfig(text, origin) {
    let settings = [];
    let aliases = {};
    for (const { key, value, place } of entriesOf(yaml_tree_parseTree(text, origin), 'the file')) {
        const section = key.toLowerCase().replaceAll('-', '_');
        if (section === 'project') {
            const given = entriesOf(value, key).flatMap((entry) => settingsOf(optionOf(entry, options/* FILE_OPTIONS */.IY), entry.value));
            settings = settings.concat(given);
        }
        else if (section === 'flag_aliases') {
            aliases = {
                ...aliases,
                ...Object.fromEntries(entriesOf(value, key).map((each) => [each.key, aliasOf(each)])),
            };
        }
        else if (section === 'version') {
            if (textOf(value) === String(CONFIG_VERSION))
                continue;
            throw new errors/* InputError */.dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`, place);
        }
        else if (!section.startsWith('x_')) {
            const sections = ['project', 'flag_aliases', 'version'];
            const fix = (0,options/* optionOfKey */.is)(key, options/* FILE_OPTIONS */.IY) ? ' Indent it under "project:".' : (0,errors/* suggest */.ZA)(key, sections);
            throw new errors/* InputError */.dz(`"${key}" is not a top-level key.${fix}`, place);
        }
    }
    return { settings, aliases };
}
/** Reads an action input that holds a YAML or JSON list. */
function parseList(option, text) {
    // A dashed list is taken line by line: unlike YAML, that allows "- b: @a".
    const lines = text.split(/\r?\n/);
    if (!lines.every((line) => /^\s*(#|$|-\s[^{]*$)/.test(line))) {
        return settingsOf(option, parseTree(text, { source: option }));
    }
    return lines.flatMap((line, at) => {
        const content = /^\s*-\s+(.*\S)/.exec(line)?.[1];
        return content ? [{ option, text: content, place: { source: option, line: at + 1, text: content } }] : [];
    });
}


/***/ })

};
;