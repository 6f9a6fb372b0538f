"use strict";
exports.id = 767;
exports.ids = [767];
exports.modules = {

/***/ 7767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  exportCompileCommands: () => (/* binding */ exportCompileCommands),
  showTargets: () => (/* binding */ showTargets),
  showVariables: () => (/* binding */ showVariables)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cmake/cache-file.ts
var cache_file = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/host/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/cmake/commands.ts
var commands = __webpack_require__(2953);
// EXTERNAL MODULE: ./src/cmake/configure.ts + 1 modules
var configure = __webpack_require__(6643);
;// CONCATENATED MODULE: ./src/cmake/file-api.ts




/** The targets of a configured tree, from CMake's file API. */
async function listTargets(job) {
    const api = external_node_path_default().join(job.build.buildDir, '.cmake', 'api', 'v1');
    const reply = (file = '') => (0,files/* readJson */.Vh)(external_node_path_default().join(api, 'reply', file));
    const read = () => {
        const indexes = (0,files/* entriesOf */.Mc)(external_node_path_default().join(api, 'reply'))
            .map(({ name }) => name)
            .filter((name) => name.startsWith('index-'));
        const index = reply(indexes.sort().at(-1));
        return reply(index?.reply['client-cmany']?.['codemodel-v2']?.jsonFile);
    };
    // The query stays, so from now on CMake answers it whenever it runs.
    if (!read()) {
        (0,files/* writeFile */._h)(external_node_path_default().join(api, 'query', 'client-cmany', 'codemodel-v2'), '');
        await (0,configure/* runConfigure */.w4)(job);
    }
    const configurations = read()?.configurations ?? [];
    const { targets = [] } = configurations.find(({ name }) => name === (0,commands/* configOf */.W1)(job.build)) ?? configurations[0] ?? {};
    return [...new Set(targets.map(({ name }) => name))].sort();
}

// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/cli/make.ts + 2 modules
var make = __webpack_require__(3143);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/schedule.ts + 4 modules
var schedule = __webpack_require__(1358);
// EXTERNAL MODULE: ./src/cli/select.ts
var cli_select = __webpack_require__(3784);
;// CONCATENATED MODULE: ./src/cli/inspect.ts










/** Configures the builds that need it, and prints one answer for each. */
async function ask(invocation, spec, question, lines) {
    if ((0,options/* isOn */.Mp)(spec.options, 'dry-run'))
        return (0,make.make)({ ...invocation, spec: (0,make.withoutExtras)(spec) }, 'configure');
    const builds = await (0,cli_select/* selectBuilds */.w)((0,make.withoutExtras)(spec));
    const answers = new Map();
    const then = async (job) => void answers.set(job.build.name, await question(job));
    const { status } = await (0,schedule/* schedule */._)(builds, spec.options, { goal: 'configure', quiet: true, then });
    const ordered = builds.flatMap(({ name }) => answers.has(name) ? [[name, answers.get(name)]] : []);
    if ((0,options/* isOn */.Mp)(spec.options, 'json'))
        (0,output/* printJson */.Q2)(Object.fromEntries(ordered));
    else
        (0,output/* print */.yy)(ordered.flatMap(([name, answer]) => lines(answer).map((line) => `${name}: ${line}`)).join('\n'));
    return status;
}
function showVariables(invocation) {
    const names = invocation.operands.flatMap((operand) => operand.split(','));
    if (names.length === 0)
        throw new errors/* InputError */.dz('show_vars needs names, as in: cmany show_vars CMAKE_CXX_FLAGS');
    const read = ({ build }) => {
        const cache = (0,cache_file/* readCache */.xe)(build.buildDir);
        return Object.fromEntries(names.map((name) => [name, cache.get(name)?.value ?? null]));
    };
    return ask(invocation, invocation.spec, read, (values) => Object.entries(values).map(([name, value]) => value === null ? `${name} is not in the cache` : `${name}=${value}`));
}
const showTargets = (invocation) => ask(invocation, invocation.spec, listTargets, (targets) => targets);
function exportCompileCommands(invocation) {
    const find = ({ build }) => {
        const file = external_node_path_default().join(build.buildDir, 'compile_commands.json');
        if (external_node_fs_default().existsSync(file))
            return file;
        throw new errors/* InputError */.dz(`${build.generator.name} wrote no compile_commands.json. It takes Ninja or Makefiles, and a source file.`);
    };
    return ask(invocation, (0,make.withOptions)(invocation.spec, { 'export-compile': ['true'] }), find, (file) => [file]);
}


/***/ })

};
;