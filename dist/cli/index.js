#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 6657:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hd: () => (/* binding */ isTerminal),
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   cc: () => (/* binding */ complain),
/* harmony export */   nI: () => (/* binding */ paint),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
const COLORS = { red: 31, green: 32, yellow: 33, dim: 2, bold: 1 };
const isTerminal = (stream) => stream.isTTY && process.env.TERM !== 'dumb';
function paint(stream, color, text) {
    return isTerminal(stream) && !process.env.NO_COLOR ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}
function print(text) {
    if (text)
        process.stdout.write(`${text}\n`);
}
const printJson = (value) => print(JSON.stringify(value, null, 2));
function complain(kind, text) {
    const color = { error: 'red', warning: 'yellow', note: 'dim' }[kind];
    process.stderr.write(`${paint(process.stderr, color, `cmany: ${kind}:`)} ${text}\n`);
}
/** Rows with their cells lined up. */
function columns(rows) {
    const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at].length), 0));
    return rows.map((row) => row
        .map((cell, at) => cell.padEnd(widths[at]))
        .join('  ')
        .trimEnd());
}


/***/ }),

/***/ 2170:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMANDS),
/* harmony export */   Z: () => (/* binding */ findCommand)
/* harmony export */ });
const make = () => Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(143)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3143));
const show = () => Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(557)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9557));
const write = () => Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(537)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7537));
const help = () => __nccwpck_require__.e(/* import() */ 911).then(__nccwpck_require__.bind(__nccwpck_require__, 7911));
// prettier-ignore
const COMMANDS = {
    configure: { short: 'c', help: 'Configure the builds', run: async (it) => (await make()).make(it, 'configure') },
    build: { short: 'b', operands: '[target...]', help: 'Configure and build', run: async (it) => (await make()).make(it, 'build') },
    install: { short: 'i', help: 'Configure, build and install', run: async (it) => (await make()).make(it, 'install') },
    test: { short: 't', help: 'Configure, build and run CTest', run: async (it) => (await make()).test(it) },
    reconfigure: { short: 'rc', operands: '[glob...]', help: 'Configure existing trees from an empty cache', run: async (it) => (await make()).remake(it, 'configure') },
    rebuild: { short: 'rb', operands: '[glob...]', help: 'Build existing trees, with the flags that made them', run: async (it) => (await make()).remake(it, 'build') },
    reinstall: { short: 'ri', operands: '[glob...]', help: 'Build and install existing trees', run: async (it) => (await make()).remake(it, 'install') },
    run: { short: 'r', operands: 'command...', help: 'Run a command in each build tree or install tree', run: async (it) => (await make()).runCommand(it) },
    clean: { help: "Delete the builds' build trees and install trees", run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(739)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3739))).clean(it) },
    plan: { help: "Print the action's matrix", run: async (it) => (await show()).plan(it) },
    show_builds: { short: 'sb', help: 'List the builds; with --verbose or --json, their flags too', run: async (it) => (await show()).showBuilds(it) },
    show_build_names: { short: 'sn', help: "List the builds' names", run: async (it) => (await show()).showField(it, 'name') },
    show_build_dirs: { short: 'sd', help: 'List the build trees', run: async (it) => (await show()).showField(it, 'buildDir') },
    show_vars: { short: 'sv', operands: 'name...', help: "Show cache variables of each build", run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(143), __nccwpck_require__.e(767)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7767))).showVariables(it) },
    show_targets: { short: 'st', help: 'List the targets of each build', run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(143), __nccwpck_require__.e(767)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7767))).showTargets(it) },
    export_compile_commands: { short: 'xc', help: 'Write compile_commands.json in each build tree', run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(784), __nccwpck_require__.e(143), __nccwpck_require__.e(767)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7767))).exportCompileCommands(it) },
    export_presets: { help: 'Write the builds as CMake presets', run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(784), __nccwpck_require__.e(38)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4038))).exportPresets(it) },
    export_vs: { help: "Write the builds as Visual Studio's CMakeSettings.json", run: async (it) => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(784), __nccwpck_require__.e(38)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4038))).exportVisualStudio(it) },
    create_proj: { short: 'cp', help: 'Write the given items and flags to cmany.yml', run: async (it) => (await write()).createProject(it) },
    init: { help: 'Write a starting cmany.yml and workflow', run: async (it) => (await write()).init(it) },
    completion: { operands: 'bash|zsh|fish', standalone: true, help: 'Print a shell completion script', run: async (it) => (await __nccwpck_require__.e(/* import() */ 474).then(__nccwpck_require__.bind(__nccwpck_require__, 474))).completion(it) },
    help: { short: 'h', operands: '[command|topic]', standalone: true, help: 'Show help', run: async (it) => (await help()).help(it.operands[0]) },
};
function findCommand(word) {
    return Object.keys(COMMANDS).find((name) => name === word.replaceAll('-', '_') || COMMANDS[name].short === word);
}


/***/ }),

/***/ 4743:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ programsLike),
/* harmony export */   K7: () => (/* binding */ which),
/* harmony export */   M4: () => (/* binding */ ON_WINDOWS),
/* harmony export */   PR: () => (/* binding */ mergeEnvironments),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   aJ: () => (/* binding */ inheritedEnvironment),
/* harmony export */   jg: () => (/* binding */ HOST),
/* harmony export */   nS: () => (/* binding */ sccacheCredentials)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9891);



const HOST = {
    system: (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)('system', process.platform === 'win32' ? 'windows' : process.platform),
    architecture: (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)('architecture', { ia32: 'x86', ppc64: 'ppc64le' }[process.arch] ?? process.arch),
};
const ON_WINDOWS = HOST.system === 'windows';
/** Later values win. Windows ignores the case of names, so there `Path` and `PATH` are one variable. */
function mergeEnvironments(layers, ignoreCase = ON_WINDOWS) {
    const merged = new Map();
    for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
        const key = ignoreCase ? name.toUpperCase() : name;
        merged.set(key, [merged.get(key)?.[0] ?? name, value]);
    }
    return Object.fromEntries(merged.values());
}
function lookUp(env, name, ignoreCase = ON_WINDOWS) {
    if (!ignoreCase)
        return env[name] || undefined;
    return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1] || undefined;
}
const PRIVATE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_))/i;
/** Our own environment, less the action's inputs and the runner's credentials. */
function inheritedEnvironment() {
    const isAction = Boolean(process.env.GITHUB_ACTIONS ?? process.env.GITHUB_OUTPUT ?? process.env.ACTIONS_RUNTIME_TOKEN);
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !(isAction && PRIVATE.test(name))));
}
/** What sccache needs to reach GitHub's cache, if it is set up to. */
function sccacheCredentials(env) {
    if (!lookUp(env, 'SCCACHE_GHA_ENABLED') && !lookUp(env, 'SCCACHE_GHA_VERSION'))
        return {};
    const needed = /^ACTIONS_(RUNTIME_TOKEN|RESULTS_URL|CACHE_URL|CACHE_SERVICE_V2)$/;
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => needed.test(name)));
}
function searchPath(env) {
    return (lookUp(env, 'PATH') ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean);
}
function isProgram(file) {
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
        return Boolean(stats?.isFile() && (ON_WINDOWS || stats.mode & 0o111));
    }
    catch {
        return false; // a folder on PATH that we may not read
    }
}
/** The absolute path of a program that is given by name or by path. */
function which(program, env) {
    const hasFolder = program !== node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(program);
    const endings = ON_WINDOWS && !/\.(exe|cmd|bat)$/i.test(program) ? ['.exe', '.cmd', '.bat'] : [''];
    return (hasFolder ? [''] : searchPath(env))
        .flatMap((folder) => endings.map((ending) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, program + ending)))
        .find(isProgram);
}
/** The programs on `PATH` whose names match, for an error to list. */
function programsLike(pattern, env) {
    const names = searchPath(env).flatMap((folder) => {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder).map((name) => name.replace(/\.exe$/i, ''));
        }
        catch {
            return []; // PATH often lists folders that do not exist
        }
    });
    return [...new Set(names.filter((name) => pattern.test(name)))].sort((a, b) => a.length - b.length || a.localeCompare(b));
}


/***/ }),

/***/ 3285:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   PX: () => (/* binding */ inTemporaryFolder),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   UW: () => (/* binding */ explainError),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   _h: () => (/* binding */ writeFile),
/* harmony export */   kc: () => (/* binding */ expandHome),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7800);




/** The folder, in a build tree and beside it, that holds our own files. */
const OWN_FOLDER = '.cmany';
/** Like `fs.stat`, with undefined for anything that cannot be looked at. */
function statOf(file, follow = true) {
    try {
        return (follow ? (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync) : (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync))(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function entriesOf(folder) {
    return statOf(folder)?.isDirectory()
        ? (attempt(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true })) ?? [])
        : [];
}
const readText = (file) => attempt(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8'));
const readJson = (file) => attempt(() => JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')));
const realPath = (file) => attempt(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file));
/** For reads whose failure means "not there". */
function attempt(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}
/** Writes a file whole or not at all. */
function writeFile(file, content) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    const draft = `${file}.${process.pid}.tmp`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(draft, content);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(draft, file);
    }
    finally {
        remove(draft);
    }
}
/** Removes a file or a folder. It never follows a link. */
function remove(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The lines of a file that may be too large for one string. */
function* linesOf(file) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    try {
        const chunk = Buffer.allocUnsafe(1 << 20);
        let rest = Buffer.alloc(0);
        for (let size; (size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, chunk)) > 0;) {
            const bytes = Buffer.concat([rest, chunk.subarray(0, size)]);
            let start = 0;
            for (let end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1) {
                yield bytes.toString('utf8', start, bytes[end - 1] === 13 ? end - 1 : end);
            }
            rest = bytes.subarray(start);
        }
        if (rest.length > 0)
            yield rest.toString();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
/** The files, links and empty folders below `root`, relative to it and with `/`. Links are not followed. */
function* walk(root, skip = () => false, below = '') {
    const entries = entriesOf(below ? `${root}/${below}` : root);
    if (below && entries.length === 0)
        yield below;
    for (const entry of entries) {
        const relative = below ? `${below}/${entry.name}` : entry.name;
        if (skip(relative))
            continue;
        if (entry.isDirectory())
            yield* walk(root, skip, relative);
        else
            yield relative;
    }
}
function isInside(folder, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(folder, file);
    return relative !== '..' && !relative.startsWith(`..${(node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)}`) && !node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(relative);
}
/** A path as CMake writes it. */
const withSlashes = (file) => ((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep) === '/' ? file : file.replaceAll('\\', '/'));
const expandHome = (file) => file.replace(/^~(?=[/\\])/, () => node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir());
async function inTemporaryFolder(work) {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(process.env.RUNNER_TEMP ?? node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'cmany-'));
    try {
        return await work(folder);
    }
    finally {
        remove(folder);
    }
}
const SYSTEM_ERRORS = {
    ENOSPC: 'The disk is full. Free some space and run again.',
    EDQUOT: 'The disk quota is used up. Free some space and run again.',
    EACCES: 'Check the permissions, or choose another folder.',
    EPERM: 'Check the permissions, or choose another folder.',
    EROFS: 'Choose a folder that can be written.',
    ENOTDIR: 'A file stands where a folder is needed. Choose another folder.',
    EEXIST: 'A file stands where a folder is needed. Choose another folder.',
    ENAMETOOLONG: 'Shorten the names of the items or the folder.',
};
/** An error as the user should read it: only a bug of ours shows its stack. */
function explainError(error) {
    if (error instanceof _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo)
        return error.message;
    const fix = SYSTEM_ERRORS[error.code ?? ''];
    if (fix)
        return `${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ${fix}`;
    return `this is a bug in cmany; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
}


/***/ }),

/***/ 8638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ shippedFile),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3285);


/** A file that is shipped with the running bundle, by its path from the bundle's folder. */
function shippedFile(relative) {
    const entry = process.argv[1];
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(entry) ?? entry), relative);
}
/** The command line is bundled into `dist/cli`. */
function version() {
    return ((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(shippedFile('../../package.json'))?.version ?? 'unknown');
}


/***/ }),

/***/ 3933:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  j$: () => (/* binding */ Interrupted),
  Fg: () => (/* binding */ capture),
  vL: () => (/* binding */ describeCommand),
  wp: () => (/* binding */ inShell),
  G: () => (/* binding */ interrupt),
  eF: () => (/* binding */ run)
});

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = require("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = require("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = require("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: external "node:diagnostics_channel"
const external_node_diagnostics_channel_namespaceObject = require("node:diagnostics_channel");
;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = require("node:string_decoder");
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __nccwpck_require__(7800);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var tokens = __nccwpck_require__(1705);
// EXTERNAL MODULE: ./src/host/environment.ts
var environment = __nccwpck_require__(4743);
;// CONCATENATED MODULE: ./src/host/process.ts






class Interrupted extends errors/* UserError */.yo {
    constructor() {
        super('interrupted. The next run continues from here.');
    }
}
let interrupted = false;
const children = new Set();
// @actions/exec does not hand out its child processes, but Node announces each one here.
(0,external_node_diagnostics_channel_namespaceObject.subscribe)('child_process', (message) => {
    const child = message.process;
    children.add(child);
    child.once('exit', () => children.delete(child));
    // A quick program is gone before its standard input is closed, and exec leaves that error unhandled.
    process.nextTick(() => child.stdin?.on('error', () => undefined));
});
/** From now on no process starts, and each running one ends in `Interrupted`. Gives those that are running. */
function interrupt() {
    interrupted = true;
    return [...children].flatMap((child) => child.pid ?? []);
}
const LONGEST_LINE = 1 << 16;
/** Turns a stream of bytes into pieces of text that end at the end of a line. */
function wholeLines(emit) {
    const decoder = new external_node_string_decoder_namespaceObject.StringDecoder();
    let pending = '';
    return {
        write: (chunk) => {
            pending += decoder.write(chunk);
            const end = pending.lastIndexOf('\n') + 1;
            if (end > 0)
                emit(pending.slice(0, end));
            pending = pending.slice(end);
            if (pending.length <= LONGEST_LINE)
                return;
            emit(`${pending}\n`);
            pending = '';
        },
        end: () => pending && emit(`${pending}\n`),
    };
}
/** Runs a command and streams its output. Gives the exit status, or null if a signal ended it. */
async function run(command, onOutput, onError = onOutput) {
    if (interrupted)
        throw new Interrupted();
    const [stdout, stderr] = [wholeLines(onOutput), wholeLines(onError)];
    // exec splits its first argument at spaces unless it is quoted.
    const status = await exec(`"${command.tool.replaceAll('"', '\\"')}"`, command.args, {
        cwd: command.cwd,
        env: (0,environment/* mergeEnvironments */.PR)([command.base ?? (0,environment/* inheritedEnvironment */.aJ)(), command.env]),
        silent: true,
        ignoreReturnCode: true,
        windowsVerbatimArguments: command.verbatim,
        input: Buffer.alloc(0), // a program that asks a question gets end-of-file instead of waiting
        listeners: { stdout: stdout.write, stderr: stderr.write },
    });
    stdout.end();
    stderr.end();
    if (interrupted)
        throw new Interrupted();
    return status;
}
/** Runs a command for its short output. A program that cannot start counts as failed. */
async function capture(command) {
    let stdout = '';
    let stderr = '';
    try {
        const status = await run(command, (text) => (stdout += text), (text) => (stderr += text));
        return { ok: status === 0, stdout, stderr };
    }
    catch (error) {
        if (error instanceof Interrupted)
            throw error;
        return { ok: false, stdout, stderr: String(error) };
    }
}
/** A line for the system's shell. Only the user's own `run` command and vcvarsall need one. */
function inShell(line) {
    if (!environment/* ON_WINDOWS */.M4)
        return { tool: '/bin/sh', args: ['-c', line] };
    return { tool: process.env.ComSpec ?? 'cmd.exe', args: ['/d', '/s', '/c', `"${line}"`], verbatim: true };
}
/** A command as one would type it in a POSIX shell. */
function describeCommand({ tool, args, cwd, env = {} }) {
    const assignments = Object.entries(env).map(([name, value]) => `${name}=${(0,tokens/* shellQuote */.ZL)(value)}`);
    const line = [...assignments, ...[tool, ...args].map(tokens/* shellQuote */.ZL)].join(' ');
    return cwd ? `(cd ${(0,tokens/* shellQuote */.ZL)(cwd)} && ${line})` : line;
}


/***/ }),

/***/ 891:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ loadSpec),
/* harmony export */   LX: () => (/* binding */ requireProject),
/* harmony export */   _N: () => (/* binding */ presetsOf),
/* harmony export */   d6: () => (/* binding */ folderOfProject),
/* harmony export */   n0: () => (/* binding */ CONFIG_FILES),
/* harmony export */   qS: () => (/* binding */ projectDirOf),
/* harmony export */   uq: () => (/* binding */ describeFolder)
/* harmony export */ });
/* unused harmony export readUserFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7800);
/* harmony import */ var _spec_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9043);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3665);
/* harmony import */ var _spec_presets_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1267);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1113);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4743);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3285);










const CONFIG_FILES = ['cmany.yml', 'cmany.yaml', '.cmany.yml'];
function encodingOf(bytes) {
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0))
        return 'utf-16le';
    return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]) ? 'utf-16be' : 'utf-8';
}
/** Reads a file that a person wrote: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends. */
function readUserFile(file) {
    const stats = (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .statOf */ ._N)(file);
    if (!stats?.isFile())
        return undefined;
    const source = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative('.', file);
    if (stats.size > _spec_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes) {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`the file has ${stats.size} bytes, and the limit is ${_spec_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes}. Shorten it.`, { source });
    }
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n?/g, '\n');
    const lines = text.split('\n');
    const bad = lines.findIndex((line) => /^[^#]*[\ufffd\0]/.test(line));
    if (bad < 0)
        return text;
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('this is not UTF-8 or UTF-16 text. Save the file as UTF-8.', {
        source,
        line: bad + 1,
        text: lines[bad],
    });
}
/** A project is named by its folder or by its CMakeLists.txt. */
function folderOfProject(given) {
    const full = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .expandHome */ .kc)(given));
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(full) === 'CMakeLists.txt' ? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(full) : full;
}
const projectDirOf = (options) => folderOfProject((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(options, 'project-dir') ?? '.');
function describeFolder(folder) {
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .statOf */ ._N)(folder)?.isDirectory())
        return `${folder} is not a folder.`;
    const names = (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .entriesOf */ .Mc)(folder).map((entry) => entry.name);
    return names.length > 0 ? `${folder} holds ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(names)}.` : `${folder} is empty.`;
}
function requireProject(folder, option) {
    const isProject = (candidate) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, 'CMakeLists.txt'));
    if (isProject(folder))
        return;
    const below = (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .entriesOf */ .Mc)(folder).find((entry) => isProject(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry.name)));
    const fix = below
        ? `Did you mean ${option} ${node_path__WEBPACK_IMPORTED_MODULE_1___default().relative('.', node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, below.name))}?`
        : `Check the sources out first, or set ${option}.`;
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`there is no CMakeLists.txt: ${describeFolder(folder)} ${fix}`);
}
function presetsOf(projectDir) {
    const scope = (system) => ({
        sourceDir: (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withSlashes */ .sq)(projectDir),
        hostSystemName: { mac: 'Darwin', ios: 'Darwin', windows: 'Windows' }[system] ?? 'Linux',
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .inheritedEnvironment */ .aJ)(),
    });
    let presets;
    return { scope, load: () => (presets ??= (0,_spec_presets_js__WEBPACK_IMPORTED_MODULE_5__/* .loadPresets */ .Vd)(scope(_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .HOST */ .jg.system), readUserFile)) };
}
/** The spec of the project's `cmany.yml`, then any `--config-file`, then the given settings. */
async function loadSpec(settings, useDefaultConfig = true) {
    const given = (name) => settings
        .filter(({ option }) => option === name)
        .flatMap(({ text, place }) => (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_7__/* .readValues */ .N$)(name, text, place));
    const files = given('config-file').map(_files_js__WEBPACK_IMPORTED_MODULE_9__/* .expandHome */ .kc);
    if (useDefaultConfig &&
        !(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .Mp)({ 'no-default-config': given('no-default-config').slice(-1) }, 'no-default-config')) {
        const folder = folderOfProject(given('project-dir').at(-1) ?? '.');
        const own = CONFIG_FILES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).find((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
        if (own && !files.some((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file) === own))
            files.unshift(own);
    }
    const layers = [];
    for (const file of files) {
        const text = readUserFile(file);
        if (text === undefined) {
            throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`there is no such file: ${describeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file))}`, {
                source: '--config-file',
                text: file,
            });
        }
        const { parseConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(560)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5560)); // most runs need no YAML parser
        const source = (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative('.', file));
        const base = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(source);
        layers.push(parseConfig(text, { source, base: base === '.' ? undefined : base }));
    }
    return (0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .buildSpec */ .m)([...layers, { settings }]);
}


/***/ }),

/***/ 2272:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ findAlias),
/* harmony export */   OH: () => (/* binding */ ALIAS_COMPILERS),
/* harmony export */   g9: () => (/* binding */ BUILT_IN_ALIASES),
/* harmony export */   zB: () => (/* binding */ INSTRUMENTS)
/* harmony export */ });
/** `gcc` and `clang` are more specific than `gnu`; `msvc` covers clang-cl. */
const ALIAS_COMPILERS = ['gnu', 'gcc', 'clang', 'intel', 'msvc'];
const both = (gnu, msvc = '') => ({
    gnu: gnu.split(' ').filter(Boolean),
    msvc: msvc.split(' ').filter(Boolean),
});
const libstdcxx = (abi) => ({
    gnu: [`-D_GLIBCXX_USE_CXX11_ABI=${abi}`],
    clang: ['-stdlib=libstdc++', `-D_GLIBCXX_USE_CXX11_ABI=${abi}`],
});
const BUILT_IN_ALIASES = {
    'c++11': both('-std=c++11'),
    'c++14': both('-std=c++14'),
    'c++1z': both('-std=c++1z', '/std:c++17'),
    'c++17': both('-std=c++17', '/std:c++17'),
    'c++20': both('-std=c++20', '/std:c++20'),
    'c++23': both('-std=c++23', '/std:c++latest'),
    'c++26': both('-std=c++26', '/std:c++latest'),
    c99: both('-std=c99', '/std:c11'), // MSVC has no C99 mode; C11 is the first that includes it
    c11: both('-std=c11', '/std:c11'),
    c17: both('-std=c17', '/std:c17'),
    c23: both('-std=c23', '/std:clatest'),
    wall: both('-Wall', '/Wall'),
    wextra: both('-Wextra', '/W4'),
    werror: both('-Werror', '/WX'),
    pedantic: both('-Wpedantic', '/W4'),
    thread: both('-pthread'),
    sse2: both('-msse2'), // the default of every MSVC since 2012
    avx: both('-mavx', '/arch:AVX'),
    avx2: both('-mavx2', '/arch:AVX2'),
    g: both('-g', '/Zi'),
    g3: both('-g3', '/Zi'),
    O2: both('-O2', '/O2'),
    O3: both('-O3', '/Ox'),
    Os: both('-Os', '/Os'),
    Ofast: both('-Ofast', '/Ot'),
    Onative: both('-march=native'),
    lto: both('-flto', '/GL'),
    strict_aliasing: both('-fstrict-aliasing'),
    no_strict_aliasing: both('-fno-strict-aliasing'),
    fast_math: both('-ffast-math', '/fp:fast'),
    no_rtti: both('-fno-rtti', '/GR-'),
    no_exceptions: both('-fno-exceptions', '/EHs-c- /D_HAS_EXCEPTIONS=0'),
    'libstdc++11': libstdcxx(1),
    'libstdc++': libstdcxx(0),
    'libc++': { clang: ['-stdlib=libc++'] },
    static_stdlib: both('-static-libstdc++ -static-libgcc -static', '/MT'),
    no_stdlib: both('-nostdlib', '/Zl'),
    no_bufsec: both('', '/GS-'),
    no_iterator_debug: both('', '/D_ITERATOR_DEBUG_LEVEL=0'),
    asan: both('-fsanitize=address -fno-omit-frame-pointer', '/fsanitize=address'),
    ubsan: both('-fsanitize=undefined'),
    tsan: both('-fsanitize=thread'),
    msan: both('-fsanitize=memory -fno-omit-frame-pointer'),
    coverage: both('--coverage'),
};
/** These apply to C, C++ and linking, whichever option named them. */
const INSTRUMENTS = ['asan', 'ubsan', 'tsan', 'msan', 'coverage'];
function findAlias(name, own) {
    return [own, BUILT_IN_ALIASES].find((table) => Object.hasOwn(table, name))?.[name];
}


/***/ }),

/***/ 7800:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** A failure that the user can act on, as opposed to a bug of ours. It is shown without a stack. */
class UserError extends Error {
}
/** Bad input, or a machine that lacks what the input asks for. */
class InputError extends UserError {
    constructor(message, place) {
        super(place ? `${describePlace(place)}: ${message}` : message);
    }
}
function describePlace({ source, line, text }) {
    const where = line === undefined ? source : `${source}, line ${line}`;
    return text ? `${where}: "${shorten(text)}"` : where;
}
function shorten(text, most = 120) {
    return text.length > most ? `${text.slice(0, most)}…` : text;
}
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
/** "a, b, c and 4 more". */
function listSome(names, most = 12) {
    const rest = names.length - most;
    return rest > 0 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ');
}
function nearest(word, candidates) {
    const wanted = word.slice(0, 200).toLowerCase();
    let best;
    let least = Infinity;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (edits < least)
            [best, least] = [candidate, edits];
    }
    return best;
}
/** A sentence to append to an error: the likely name if one is close, otherwise the choices. */
function suggest(word, candidates, otherwise) {
    const best = nearest(word, candidates);
    if (best === undefined)
        return otherwise ?? '';
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.slice(0, 200).toLowerCase(), best.toLowerCase());
    if (edits <= Math.max(2, best.length / 3))
        return ` Did you mean "${best}"?`;
    return otherwise ?? ` The choices are ${listSome(candidates)}.`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 2147:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ parseParts),
/* harmony export */   m: () => (/* binding */ parseItems)
/* harmony export */ });
/* harmony import */ var _aliases_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2272);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7800);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9891);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3665);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1705);





/** The colon after a name is followed by a space, which tells it from a drive letter's. */
const endsName = (text, at) => text[at] === ':' && /^\s?$/.test(text[at + 1] ?? '');
const NAMED = /^\s*["']?((?:[A-Za-z]:[/\\][^,:"']*)|[^\s,:"'=-][^\s,:"']*):(\s|$)/;
const BARE = /^\s*([^\s,"'=/@-][^\s,"'=]*)\s*(,|$)/;
/** Whether a comma among an item's flags starts the next item. */
function startsItem(text, at, of, { name, option }, aliases) {
    const rest = text.slice(at + 1, at + 500);
    if (NAMED.test(rest) || !rest.trim())
        return true;
    const word = BARE.exec(rest)?.[1];
    if (!word)
        return false;
    if (/["']/.test(text[at - 1]) && !(0,_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .findAlias */ .G7)(word, aliases))
        return true;
    // In "linux: --runner self-hosted,linux" the word is a label, since the item cannot come twice.
    if (option === 'runner' && (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(of, word) === (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(of, name))
        return false;
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isWellKnown */ .MZ)(of, word) && (!option || _options_js__WEBPACK_IMPORTED_MODULE_3__/* .OPTIONS */ .lw[option].of !== of);
}
function splitItems(text, of, place, aliases) {
    let reading;
    const tokens = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .split */ .lD)(text, place, (at, start) => {
        if (endsName(text, at))
            reading ??= { name: text.slice(start, at).trim() };
        if (reading && text[at] === '-' && /\s/.test(text[at - 1])) {
            const word = /^\S+/.exec(text.slice(at, at + 100))[0];
            reading.option = (0,_options_js__WEBPACK_IMPORTED_MODULE_3__/* .findOption */ .$K)(word, _options_js__WEBPACK_IMPORTED_MODULE_3__/* .ITEM_OPTIONS */ .ZV)?.option ?? reading.option;
        }
        if (!(0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .isComma */ .wR)(text, at) || (reading && !startsItem(text, at, of, reading, aliases)))
            return false;
        reading = undefined;
        return true;
    });
    return tokens.map((token) => token.text);
}
/** Reads the flags, rules and references that follow an item's name. */
function parseParts(text, place) {
    const tokens = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .words */ .aL)((0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .tidy */ .DZ)(text, place), place).map((token) => token.text);
    const parts = [];
    for (let at = 0; at < tokens.length; at++) {
        const word = tokens[at];
        if (word.startsWith('@')) {
            parts.push({ inherit: word.slice(1), place });
            continue;
        }
        if (!word.startsWith('-')) {
            const fix = word.endsWith(':')
                ? 'It looks like a second item: put each on its own line of a "|" block (">" joins lines), or after a comma.'
                : 'Put commas between the values of a flag, and quotes around a value with spaces.';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`"${word}" belongs to no flag. ${fix}`, place);
        }
        const { option, attached } = (0,_options_js__WEBPACK_IMPORTED_MODULE_3__/* .requireOption */ .Ve)(word, _options_js__WEBPACK_IMPORTED_MODULE_3__/* .ITEM_OPTIONS */ .ZV, place);
        let value = attached ?? tokens[++at];
        if (value === undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`"${word}" needs a value.`, place);
        // A space after a comma does not end a list.
        const continues = (next) => next && !next.startsWith('@') && !(0,_options_js__WEBPACK_IMPORTED_MODULE_3__/* .findOption */ .$K)(next, _options_js__WEBPACK_IMPORTED_MODULE_3__/* .ITEM_OPTIONS */ .ZV);
        while ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .isComma */ .wR)(value, value.length - 1) && continues(tokens[at + 1]))
            value += ` ${tokens[++at]}`;
        parts.push({ option, text: value, place });
    }
    return parts;
}
function parseItem(text, outer) {
    const place = { ...outer, text };
    const quoted = /^["']/.test(text) ? (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .closingQuote */ .m2)(text, 0) : 0;
    const colon = text.slice(quoted).search(/:(\s|$)/);
    if (colon < 0)
        return { typed: text, parts: [], place };
    const typed = text.slice(0, quoted + colon).trim();
    return { typed: (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .unwrap */ .oA)(typed) ?? typed, parts: parseParts(text.slice(quoted + colon + 1), place), place };
}
/** Reads a comma-separated list of items. An item in outer quotes, as pasted from a shell, works too. */
function parseItems(text, of, place, aliases) {
    return splitItems((0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .tidy */ .DZ)(text, place), of, place, aliases).flatMap((item) => {
        const inner = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .unwrap */ .oA)(item);
        return inner === undefined ? [parseItem(item, place)] : parseItems(inner, of, place, aliases);
    });
}


/***/ }),

/***/ 9043:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on input, all far above real use. docs/limits.md states them. */
const LIMITS = {
    combinations: 250_000,
    /** Values of one item, once its references are followed. */
    itemValues: 10_000,
    /** The same, for all items together. */
    allItemValues: 1_000_000,
    inheritanceDepth: 100,
    /** Bytes of a `cmany.yml` or a presets file, and characters of one value. */
    fileBytes: 256 * 1024,
    /** Values of a `cmany.yml`, once its anchors are followed. */
    yamlNodes: 50_000,
    nameLength: 100,
    patternLength: 2000,
    patternMilliseconds: 400,
    /** GitHub's own. */
    jobs: 256,
    outputCharacters: 500_000,
    /** An entry reaches its job in one environment variable. */
    entryCharacters: { windows: 32_000, other: 128_000 },
};


/***/ }),

/***/ 9891:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   MZ: () => (/* binding */ isWellKnown),
/* harmony export */   Md: () => (/* binding */ fileName),
/* harmony export */   TE: () => (/* binding */ isSafeName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7800);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9043);


function synonyms(...groups) {
    return new Map(groups.flatMap((group) => group.map((name) => [name.toLowerCase(), group[0]])));
}
/** Well-known names of each class. The first of a group is the one that the code compares. */
const KNOWN = {
    system: synonyms(['linux'], ['mac', 'macos', 'darwin'], ['windows'], ['ios'], ['android'], ['freebsd']),
    architecture: synonyms(['x86_64', 'amd64', 'x64'], ['x86', 'i386', 'i686'], ['arm64', 'aarch64'], ...['arm', 'armv5', 'armv6', 'armv7', 'ia64', 'riscv64', 'ppc64le', 's390x', 'universal'].map((name) => [
        name,
    ])),
    compiler: synonyms(['default'], ['msvc', 'cl']),
    build_type: synonyms(['Debug'], ['Release'], ['RelWithDebInfo'], ['MinSizeRel']),
    variant: new Map([['none', 'none']]),
};
const COMPILER_NAME = /^(([\w.]+-)*(g\+\+|gcc|clang\+\+|clang|clang-cl)(-[\d.]+)?|c\+\+|cc|icp?[cx]|vs\d{4}(_\w+)?)$/;
function canonical(of, name) {
    return KNOWN[of].get(name.toLowerCase()) ?? name;
}
function isWellKnown(of, name) {
    return KNOWN[of].has(name.toLowerCase()) || (of === 'compiler' && COMPILER_NAME.test(name));
}
/** The name of a compiler that may be given as a path. */
function fileName(compiler) {
    return compiler.replace(/^.*[/\\]/s, '').replace(/\.exe$/i, '');
}
/** A name becomes part of a folder's, a job's and an artifact's name on every system. */
function isSafeName(name) {
    // The first test only spares most runs the cost of compiling the second.
    if (/^\w([\w.+=-]*[\w+=-])?$/.test(name))
        return true;
    return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+=-]*$/u.test(name) && !name.endsWith('.');
}
function checkName(name, place) {
    if (name.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nameLength) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`a name has at most ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nameLength} characters. Shorten it.`, place);
    }
    if (isSafeName(name))
        return;
    let fix = 'Use letters, digits and _ . + - only, and start with a letter or a digit.';
    if (/^\S+:\S/.test(name))
        fix = 'Put a space after the colon.';
    else if (/\s[-@]/.test(name))
        fix = 'Put a colon between the name and its flags.';
    else if (/\s/.test(name))
        fix = 'Put commas between items, or one item on each line of a "|" block (">" joins lines).';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`"${name}" cannot be the name of an item. ${fix}`, place);
}


/***/ }),

/***/ 3665:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ findOption),
/* harmony export */   D3: () => (/* binding */ mergeValues),
/* harmony export */   IY: () => (/* binding */ FILE_OPTIONS),
/* harmony export */   Im: () => (/* binding */ optionsIn),
/* harmony export */   ME: () => (/* binding */ pickValues),
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   TM: () => (/* binding */ OPTION_NAMES),
/* harmony export */   Ve: () => (/* binding */ requireOption),
/* harmony export */   ZV: () => (/* binding */ ITEM_OPTIONS),
/* harmony export */   Zp: () => (/* binding */ optionOfClass),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   is: () => (/* binding */ optionOfKey),
/* harmony export */   lw: () => (/* binding */ OPTIONS),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   v9: () => (/* binding */ ITEM_CLASSES),
/* harmony export */   vX: () => (/* binding */ isSingle)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7800);

const ITEM_CLASSES = ['system', 'architecture', 'compiler', 'build_type', 'variant'];
const items = (short, of, help, aliases) => ({
    group: 'items',
    kind: 'items',
    short,
    of,
    help,
    aliases,
    input: true,
});
const rule = (short, of, aliases) => {
    const help = `${short.startsWith('x') ? 'Drop' : 'Keep only'} builds with one of these ${of.replace('_', ' ')}s`;
    return { group: 'rules', kind: 'names', short, of, help, aliases };
};
const within = (group, input) => (kind, help, more = {}) => ({ group, kind, help, input, ...more });
const pattern = within('rules', false);
const flag = within('flags', true);
const project = within('project', true);
const selection = within('selection', true);
const action = within('action', true);
const terminal = within('terminal', false);
/** The one table behind the command line, item flags, action inputs, `cmany.yml`, help and the docs. */
// prettier-ignore
const OPTIONS = {
    'systems': items('s', 'system', 'Operating systems. Default: this one, or linux in a plan'),
    'architectures': items('a', 'architecture', "Processors. Default: this one, or the runner's in a plan"),
    'compilers': items('c', 'compiler', "Compilers, by name or path. Default: CMake's choice"),
    'build-types': items('t', 'build_type', 'CMake build types. Default: Release', ['types']),
    'variants': items('v', 'variant', 'Named bundles of flags. Default: none'),
    'presets': selection('names', 'Configure presets to add as variants, or "all"', { replaces: true }),
    'exclude-systems': rule('xs', 'system'),
    'include-systems': rule('is', 'system'),
    'exclude-architectures': rule('xa', 'architecture'),
    'include-architectures': rule('ia', 'architecture'),
    'exclude-compilers': rule('xc', 'compiler'),
    'include-compilers': rule('ic', 'compiler'),
    'exclude-build-types': rule('xt', 'build_type', ['exclude-types']),
    'include-build-types': rule('it', 'build_type', ['include-types']),
    'exclude-variants': rule('xv', 'variant'),
    'include-variants': rule('iv', 'variant'),
    'exclude-builds': pattern('patterns', 'Drop builds whose name matches any pattern', { short: 'xb', input: true }),
    'include-builds': pattern('patterns', 'Keep only builds whose name matches any pattern', { short: 'ib', input: true }),
    'exclude-builds-all': pattern('patterns', 'Drop builds whose name matches every pattern', { short: 'xba' }),
    'include-builds-all': pattern('patterns', 'Keep only builds whose name matches every pattern', { short: 'iba' }),
    'cmake-vars': flag('variables', 'CMake cache variables, as NAME=value or NAME:TYPE=value', { short: 'V', aliases: ['vars'] }),
    'defines': flag('macros', 'Preprocessor macros, as NAME or NAME=value', { short: 'D' }),
    'cxxflags': flag('flags', 'C++ compiler flags and flag aliases', { short: 'X' }),
    'cflags': flag('flags', 'C compiler flags and flag aliases', { short: 'C' }),
    'ldflags': flag('link', "Link options; CMake's LINKER: and SHELL: prefixes work"),
    'link-features': flag('pairs', 'How to link a library, as LIB=WHOLE_ARCHIVE (CMake 3.24)', { input: false }),
    'toolchain': flag('path', 'A CMake toolchain file', { short: 'T' }),
    'generator': flag('text', "The CMake generator. Default: Ninja where installed, else CMake's choice", { short: 'G' }),
    'platform': flag('text', "The generator's platform (cmake -A)", { input: false }),
    'toolset': flag('text', "The generator's toolset (cmake -T)", { input: false }),
    'cmake-args': flag('words', 'Any other configure arguments', { input: false }),
    'env': flag('pairs', 'Environment variables for every phase, as NAME=value', { input: false }),
    'preset': flag('text', 'A configure preset to start from (CMake 3.21)', { input: false }),
    'runner': flag('names', 'The runner label, or several labels', { replaces: true, input: false }),
    'container': flag('text', 'The image that the job runs in', { input: false }),
    'packages': flag('names', 'System packages that set-up installs', { input: false }),
    'project-dir': project('path', 'The folder that holds CMakeLists.txt. Default: .', { short: 'P', aliases: ['proj-dir'] }),
    'build-dir': project('path', 'The folder that holds the build trees. Default: build', { short: 'B', aliases: ['build-root'] }),
    'install-dir': project('path', 'The folder that holds the install trees. Default: install', { short: 'I', aliases: ['install-root'] }),
    'deps': project('path', 'A CMake project that builds and installs the dependencies, once for each build'),
    'deps-prefix': project('path', "The folder that holds each build's dependencies. Default: inside its build tree", { input: false }),
    'targets': project('names', 'Targets to build. Default: all', { short: 'tg', aliases: ['target'], replaces: true }),
    'jobs': project('number', 'Processes to run at once. Default: the number of cores', { short: 'j' }),
    'test': project('switch', 'Run CTest between build and install'),
    'ctest-args': project('words', 'Arguments for CTest'),
    'package': project('names', 'CPack generators to run, such as TGZ, DEB', { replaces: true }),
    'run': project('text', 'A shell command to run in each build tree, after the other phases'),
    'setup': project('switch', 'Install missing tools with apt or Homebrew. Default: on GitHub-hosted runners only'),
    'launcher': project('text', 'A compiler launcher', { choices: ['ccache', 'sccache', 'none'] }),
    'export-compile': project('switch', 'Write compile_commands.json in each build tree', { short: 'E', input: false }),
    'plain-names': project('switch', 'Spell folders with gxx12 instead of g++12.2', { input: false }),
    'continue': project('switch', 'Go on with the other builds after a failure', { input: false }),
    'verbose': project('switch', 'Show all output, and the compiler commands', { input: false }),
    'name': selection('text', 'Take this one build, by its planned or its full name'),
    'allow-empty': selection('switch', 'Succeed when no build is left'),
    'max-jobs': selection('number', 'When planning, pack the builds into at most this many jobs'),
    'config-file': selection('path', 'Read this file after cmany.yml; may be repeated', { input: false }),
    'no-default-config': selection('switch', "Do not read the project's cmany.yml", { input: false }),
    'cache': action('text', 'When to restore and save the build tree. Default: auto', { choices: ['auto', 'read', 'write', 'off'] }),
    'cache-key': action('text', 'Text to add to the cache key'),
    'upload': action('switch', 'Upload the install tree and the packages. Default: true'),
    'artifact-name': action('text', "The artifact's name. Default: the planned name"),
    'retention-days': action('number', "Days to keep the artifact. Default: the repository's setting"),
    'annotations': action('text', 'Which messages become annotations. Default: all', { choices: ['all', 'errors', 'off'] }),
    'transfer-timeout': action('number', 'Seconds that one transfer may take. Default: 300 for the cache, 1800 for an artifact'),
    'explain': terminal('switch', 'Say why each combination was dropped'),
    'json': terminal('switch', 'Print JSON'),
    'dry-run': terminal('switch', 'Print the commands instead of running them'),
    'in-install': terminal('switch', 'run: use the install trees'),
    'no-check': terminal('switch', 'run: ignore a failing command', { short: 'nc' }),
    'output-file': terminal('path', 'create_proj, export_presets, export_vs: the file to write', { short: 'o' }),
    'help': terminal('switch', 'Show help', { short: 'h' }),
    'version': terminal('switch', 'Show the version'),
};
const OPTION_NAMES = Object.keys(OPTIONS);
function optionsIn(...groups) {
    return OPTION_NAMES.filter((name) => groups.includes(OPTIONS[name].group));
}
/** The options that an item may carry. */
const ITEM_OPTIONS = optionsIn('flags', 'rules');
/** The options that `cmany.yml` may hold. */
const FILE_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].group !== 'terminal' && name !== 'config-file' && name !== 'no-default-config');
function optionOfClass(of) {
    return optionsIn('items')[ITEM_CLASSES.indexOf(of)];
}
const longNames = (name) => [name, ...(OPTIONS[name].aliases ?? [])];
function matches(bare, among, prefixes) {
    const long = bare.toLowerCase().replaceAll('_', '-');
    const exact = among.find((name) => OPTIONS[name].short === bare || longNames(name).includes(long));
    if (exact)
        return [exact];
    return prefixes && long ? among.filter((name) => longNames(name).some((each) => each.startsWith(long))) : [];
}
/** The option that a key of `cmany.yml` names, in any letter case and with `-` or `_`. */
function optionOfKey(key, among) {
    return key.length > 1 ? matches(key, among, false)[0] : undefined;
}
function candidates(word, among) {
    const [, dashes, bare = '', attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (!dashes)
        return [];
    const found = matches(bare, among, dashes === '--');
    if (found.length > 0 || dashes === '--')
        return found.map((option) => ({ option, attached }));
    // Lower-case letters start the two-letter forms, so only -j and capitals take a joined value.
    if (!/^-([A-Z].|j\d)/.test(word))
        return [];
    return among
        .filter((name) => OPTIONS[name].short === word[1] && OPTIONS[name].kind !== 'switch')
        .map((option) => ({ option, attached: word.slice(2) }));
}
function findOption(word, among) {
    const found = candidates(word, among);
    return found.length === 1 ? found[0] : undefined;
}
function requireOption(word, among, place) {
    const found = candidates(word, among);
    if (found.length === 1)
        return found[0];
    if (found.length > 1) {
        const choices = found.map(({ option }) => `--${option}`).join(', ');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`"${word}" is ambiguous. Write one of ${choices}.`, place);
    }
    if (findOption(word, OPTION_NAMES)) {
        const fix = among === ITEM_OPTIONS ? 'Give it to the command instead.' : 'Remove it.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`"${word}" cannot be used here. ${fix}`, place);
    }
    const hint = ' A compiler flag goes after -X or -C, with commas between flags.';
    const longForms = among.map((name) => `--${name}`);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`"${word}" is not an option.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(word, longForms, hint)}`, place);
}
const SINGLE = ['text', 'path', 'number', 'switch'];
const isSingle = (name) => SINGLE.includes(OPTIONS[name].kind);
/** Later layers add to lists and replace single values. */
function mergeValues(...layers) {
    const merged = {};
    for (const layer of layers) {
        for (const [name, values] of Object.entries(layer)) {
            if (isSingle(name) || OPTIONS[name].replaces)
                merged[name] = values;
            else
                for (const value of values)
                    (merged[name] ??= []).push(value);
        }
    }
    return merged;
}
function pickValues(values, names) {
    return Object.fromEntries(names.flatMap((name) => (values[name] ? [[name, values[name]]] : [])));
}
const textOf = (values, name) => values[name]?.[0];
function isOn(values, name, byDefault = false) {
    return values[name] ? textOf(values, name) === 'true' : byDefault;
}
function numberOf(values, name) {
    return values[name] && Number(textOf(values, name));
}


/***/ }),

/***/ 1267:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ requirePreset),
/* harmony export */   OX: () => (/* binding */ PRESET_FILES),
/* harmony export */   Q3: () => (/* binding */ expandMacros),
/* harmony export */   TQ: () => (/* binding */ visiblePresets),
/* harmony export */   Vd: () => (/* binding */ loadPresets),
/* harmony export */   jS: () => (/* binding */ presetVariables),
/* harmony export */   pR: () => (/* binding */ presetEnvironment)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7800);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9043);



const PRESET_FILES = ['CMakePresets.json', 'CMakeUserPresets.json'];
const isObject = (value) => typeof value === 'object' && !!value && !Array.isArray(value);
function parseFile(text, file) {
    const fail = (cause, line) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(cause, { source: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file), line });
    };
    if (!text.trim())
        fail('the file is empty. Delete it, or write {"version": 3} in it.');
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        const position = /position (\d+)/.exec((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))?.[1];
        const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
        fail(`this is not valid JSON (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Presets allow no comments and no trailing commas.`, line);
    }
    if (!isObject(json))
        fail('expected a JSON object.');
    const checkCase = (object, keys) => {
        for (const key of Object.keys(object)) {
            const meant = keys.find((each) => each !== key && each.toLowerCase() === key.toLowerCase());
            if (meant)
                fail(`CMake does not accept the key "${key}". Write "${meant}".`);
        }
    };
    checkCase(json, ['version', 'include', 'configurePresets']);
    const { include = [], configurePresets = [] } = json;
    if (!Array.isArray(include) || include.some((each) => typeof each !== 'string'))
        fail('"include" must list files.');
    if (!Array.isArray(configurePresets))
        fail('"configurePresets" must be a list.');
    const presets = configurePresets.map((preset) => {
        if (isObject(preset))
            checkCase(preset, ['name', 'hidden', 'inherits', 'generator', 'cacheVariables']);
        if (!isObject(preset) || !('name' in preset) || typeof preset.name !== 'string')
            fail('each preset needs a "name".');
        return { ...preset, name: preset.name, file };
    });
    return { include: include, presets };
}
/** Replaces `${sourceDir}`, `$env{X}` and the other macros. */
function expandMacros(text, scope, preset, budget = { left: 10_000 }) {
    const macros = {
        sourceDir: scope.sourceDir,
        sourceParentDir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(scope.sourceDir),
        sourceDirName: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(scope.sourceDir),
        presetName: preset.name,
        generator: preset.generator ?? '',
        hostSystemName: scope.hostSystemName,
        fileDir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(preset.file),
        dollar: '$',
        pathListSep: scope.hostSystemName === 'Windows' ? ';' : ':',
    };
    const expand = (value, open) => value.replace(/\$(env|penv|)\{([^}]*)\}/g, (macro, space, name) => {
        if (--budget.left < 0 || (space === 'env' && open.includes(name))) {
            const cause = `the environment of preset "${preset.name}" refers to itself`;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${cause}. Use $penv{${name}} for the outer value.`, {
                source: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(preset.file),
            });
        }
        if (!space)
            return macros[name] ?? macro;
        const own = space === 'env' ? preset.environment?.[name] : undefined;
        return typeof own === 'string' ? expand(own, [...open, name]) : (scope.env[name] ?? '');
    });
    return expand(text, []);
}
/** Reads a project's presets, following `include` and `inherits`. `read` gives undefined for no file. */
function loadPresets(scope, read) {
    const declared = new Map();
    const seen = new Set();
    function visit(file, includer) {
        if (seen.has(file))
            return;
        seen.add(file);
        const text = read(file);
        if (text === undefined) {
            if (includer)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`the included file ${file} does not exist.`, { source: includer });
            return;
        }
        const { include, presets } = parseFile(text, file);
        for (const other of include) {
            const expanded = expandMacros(other, scope, { name: '', file });
            visit(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), expanded), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
        }
        for (const preset of presets)
            declared.set(preset.name, preset);
    }
    for (const name of PRESET_FILES)
        visit(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scope.sourceDir, name));
    const resolved = new Map();
    function resolve(preset, chain) {
        const known = resolved.get(preset.name);
        if (known)
            return known;
        const place = { source: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(preset.file), text: preset.name };
        if (chain.includes(preset.name) || chain.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.inheritanceDepth) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz('"inherits" forms a cycle. Remove one of its links.', place);
        }
        const parents = [preset.inherits ?? []].flat().map((name) => {
            const parent = declared.get(name);
            if (parent)
                return resolve(parent, [...chain, preset.name]);
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`no preset is named "${name}".${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(String(name), [...declared.keys()])}`, place);
        });
        // The preset wins over its parents, and an earlier parent over a later one. A null condition is not inherited.
        const order = [preset, ...parents];
        const result = {
            ...preset,
            condition: preset.condition === undefined
                ? parents.find((each) => each.condition != null)?.condition
                : preset.condition,
            generator: order.find((each) => each.generator)?.generator,
            toolchainFile: order.find((each) => each.toolchainFile)?.toolchainFile,
            cacheVariables: order.reduceRight((all, each) => ({ ...all, ...each.cacheVariables }), {}),
            environment: order.reduceRight((all, each) => ({ ...all, ...each.environment }), {}),
        };
        resolved.set(preset.name, result);
        return result;
    }
    return new Map([...declared].map(([name, preset]) => [name, resolve(preset, [])]));
}
function visiblePresets(presets) {
    return [...presets.values()].filter((preset) => !preset.hidden).map((preset) => preset.name);
}
function requirePreset(presets, name) {
    const preset = presets.get(name);
    if (preset && !preset.hidden)
        return preset;
    const none = ' The project has none: check it out first, and check project-dir.';
    const visible = visiblePresets(presets);
    const hint = visible.length > 0 ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(name, visible) : none;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`there is no visible configure preset "${name}".${hint}`, { source: PRESET_FILES[0] });
}
/** A preset's cache variables, with their macros expanded. */
function presetVariables(preset, scope) {
    const variables = new Map();
    for (const [name, variable] of Object.entries(preset.cacheVariables ?? {})) {
        if (variable === null)
            continue;
        variables.set(name, expandMacros(String(typeof variable === 'object' ? variable.value : variable), scope, preset));
    }
    if (preset.toolchainFile)
        variables.set('CMAKE_TOOLCHAIN_FILE', expandMacros(preset.toolchainFile, scope, preset));
    return variables;
}
function presetEnvironment(preset, scope) {
    const set = Object.entries(preset.environment ?? {}).filter(([, value]) => value !== null);
    return Object.fromEntries(set.map(([name]) => [name, expandMacros(`$env{${name}}`, scope, preset)]));
}


/***/ }),

/***/ 1113:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ buildSpec)
});

// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __nccwpck_require__(7800);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __nccwpck_require__(9043);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __nccwpck_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __nccwpck_require__(3665);
;// CONCATENATED MODULE: ./src/spec/inherit.ts




const sizeOf = (values) => Object.values(values).reduce((sum, list) => sum + list.length, 0);
/** Returns the function that gives an item's flags, with each `@name` replaced by that item's flags. */
function inheritance(active, replaced) {
    const all = [...active, ...replaced];
    const byName = new Map();
    for (const item of all) {
        for (const name of new Set([item.name, item.value]))
            byName.set(name, [...(byName.get(name) ?? []), item]);
    }
    const resolved = new Map();
    let total = 0;
    function find({ inherit: name, place }, from) {
        const named = byName.get(name) ?? byName.get((0,names/* canonical */.$N)('build_type', name)) ?? [];
        // "fast: @fast -X g" on the command line extends the file's item of that name.
        const others = named.length > 1 ? named.filter((item) => item !== from) : named;
        const found = others.find((item) => item.of === from.of) ?? others[0];
        if (!found)
            throw new errors/* InputError */.dz(`no item is named "${name}".${(0,errors/* suggest */.ZA)(name, [...byName.keys()])}`, place);
        if (found.of !== from.of && others.some((item) => item.of !== found.of)) {
            throw new errors/* InputError */.dz(`items of several classes are named "${name}". Rename one.`, place);
        }
        return found;
    }
    function flagsOf(item, chain) {
        const known = resolved.get(item);
        if (known)
            return known;
        if (chain.includes(item)) {
            const cycle = [...chain.slice(chain.indexOf(item)), item].map((each) => each.name).join(' → ');
            throw new errors/* InputError */.dz(`the references form a cycle: ${cycle}. Remove one of them.`, item.place);
        }
        if (chain.length > limits/* LIMITS */.b.inheritanceDepth) {
            throw new errors/* InputError */.dz(`references are nested more than ${limits/* LIMITS */.b.inheritanceDepth} deep. Flatten them.`, item.place);
        }
        let size = 0;
        const layers = item.steps.map((step) => {
            const values = 'inherit' in step ? flagsOf(find(step, item), [...chain, item]) : step;
            size += sizeOf(values);
            if (size <= limits/* LIMITS */.b.itemValues)
                return values;
            const cause = `"${item.name}" has more than ${limits/* LIMITS */.b.itemValues} values once its references are followed`;
            throw new errors/* InputError */.dz(`${cause}. Inherit from each item only once.`, item.place);
        });
        if ((total += size) > limits/* LIMITS */.b.allItemValues) {
            const cause = `the items have more than ${limits/* LIMITS */.b.allItemValues} values once their references are followed`;
            throw new errors/* InputError */.dz(`${cause}. Give the flags that they share to the command.`, item.place);
        }
        const flags = (0,spec_options/* mergeValues */.D3)(...layers);
        resolved.set(item, flags);
        return flags;
    }
    return (item) => flagsOf(item, []);
}

// EXTERNAL MODULE: ./src/spec/items.ts
var spec_items = __nccwpck_require__(2147);
// EXTERNAL MODULE: ./src/spec/values.ts
var spec_values = __nccwpck_require__(5);
// EXTERNAL MODULE: ./src/spec/visual-studio.ts
var visual_studio = __nccwpck_require__(6002);
;// CONCATENATED MODULE: ./src/spec/spec.ts







const isRule = (part) => 'option' in part && spec_options/* OPTIONS */.lw[part.option].group === 'rules';
function declare(of, { typed, parts, place }, aliases) {
    let value = of === 'build_type' ? (0,names/* canonical */.$N)(of, typed) : typed;
    let name = value;
    if (of === 'compiler') {
        name = (0,visual_studio/* parseVisualStudio */.W)(typed, place)?.name ?? (0,names/* fileName */.Md)(typed);
        if (/[/\\]/.test(typed))
            value = (0,spec_values/* relativeToPlace */.Vj)(typed, place);
    }
    (0,names/* checkName */.I3)(name, place);
    const read = (setting) => (0,spec_values/* readValues */.N$)(setting.option, setting.text, setting.place, aliases);
    return {
        of,
        value,
        name,
        place,
        rules: parts
            .filter(isRule)
            .map((rule) => ({ option: rule.option, values: read(rule), place: rule.place })),
        steps: parts
            .filter((part) => !isRule(part))
            .map((part) => ('inherit' in part ? part : { [part.option]: read(part) })),
    };
}
const keyOf = (item) => `${item.of} ${(0,names/* canonical */.$N)(item.of, item.value)}`;
/** What an item means, apart from where it was written. */
function meaning({ steps, rules }) {
    return JSON.stringify([steps, rules], (key, value) => (key === 'place' ? undefined : value));
}
/** The items of one layer. A bare name keeps what an earlier layer gave it, and a repeat counts once. */
function itemsOf(layer, earlier, aliases) {
    const known = new Map(earlier.map((item) => [keyOf(item), item]));
    const items = new Map();
    for (const { option, text, place, parts } of layer.settings) {
        const { kind, of } = spec_options/* OPTIONS */.lw[option];
        if (kind !== 'items' || !of)
            continue;
        (0,spec_values/* checkText */.qW)(text, place);
        for (const draft of parts ? [{ typed: text, parts, place }] : (0,spec_items/* parseItems */.m)(text, of, place, aliases)) {
            let item = declare(of, draft, aliases);
            const before = known.get(keyOf(item));
            if (before && draft.parts.length === 0)
                item = { ...item, steps: before.steps, rules: before.rules };
            const twin = items.get(`${of} ${item.value}`);
            if (twin && meaning(twin) !== meaning(item)) {
                const other = (0,errors/* describePlace */.df)(twin.place);
                throw new errors/* InputError */.dz(`"${item.name}" is already defined with other flags (${other}). Rename one.`, item.place);
            }
            items.set(`${of} ${item.value}`, twin ?? item);
        }
    }
    return [...items.values()];
}
/** Folds the layers into one spec: later items replace earlier ones of their class; flags and rules add up. */
function buildSpec(layers) {
    const aliases = layers.reduce((all, layer) => ({ ...all, ...layer.aliases }), {});
    let active = [];
    let replaced = [];
    const options = [];
    const rules = [];
    for (const layer of layers) {
        const given = itemsOf(layer, active, aliases);
        const classes = new Set(given.map((item) => item.of));
        replaced = active.filter((item) => classes.has(item.of)).concat(replaced);
        active = active.filter((item) => !classes.has(item.of)).concat(given);
        const own = {};
        for (const { option, text, place } of layer.settings) {
            if (spec_options/* OPTIONS */.lw[option].kind === 'items')
                continue;
            const values = (0,spec_values/* readValues */.N$)(option, text, place, aliases);
            if (spec_options/* OPTIONS */.lw[option].group === 'rules')
                rules.push({ option, values, place });
            // Within a layer a repeated list always adds up, as `-tg a -tg b` should.
            else if (spec_options/* OPTIONS */.lw[option].replaces)
                own[option] = (own[option] ?? []).concat(values);
            else
                options.push({ [option]: values });
        }
        options.push(own);
    }
    const flagsOf = inheritance(active, replaced);
    const itemsIn = (of) => active
        .filter((item) => item.of === of)
        .map((item) => ({ value: item.value, name: item.name, flags: flagsOf(item), rules: item.rules }));
    return {
        items: Object.fromEntries(spec_options/* ITEM_CLASSES */.v9.map((of) => [of, itemsIn(of)])),
        options: (0,spec_options/* mergeValues */.D3)(...options),
        rules,
        aliases,
        replaced: replaced.map((item) => item.name),
    };
}


/***/ }),

/***/ 1705:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ shellWords),
/* harmony export */   DZ: () => (/* binding */ tidy),
/* harmony export */   Th: () => (/* binding */ mapQuoted),
/* harmony export */   WC: () => (/* binding */ straighten),
/* harmony export */   ZL: () => (/* binding */ shellQuote),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   gw: () => (/* binding */ dequote),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   m2: () => (/* binding */ closingQuote),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   wR: () => (/* binding */ isComma)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7800);

const isQuote = (character) => character === '"' || character === "'";
/** The offset after the quote that closes the one at `open`, or -1. */
function closingQuote(text, open) {
    for (let at = open + 1; at < text.length; at++) {
        if (text[at] === '\\')
            at++;
        else if (text[at] === text[open])
            return at + 1;
    }
    return -1;
}
/** The offset after the quoted run that opens at `at`, or `at` itself if none does. */
function skipQuoted(text, at, place) {
    if (!isQuote(text[at]) || text[at - 1] === '\\')
        return at;
    const end = closingQuote(text, at);
    if (end >= 0)
        return end;
    if (text[at] === "'" && /\w/.test(text[at - 1] ?? ''))
        return at; // an apostrophe
    const opened = `the quote that opens ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text.slice(at), 30)} (column ${at + 1})`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${opened} is never closed. Add the closing ${text[at]}.`, place);
}
/** Cuts text at each unquoted offset that `cuts` accepts. Tokens are trimmed, and empty ones left out. */
function split(text, place, cuts) {
    const tokens = [];
    let start = 0;
    const close = (end) => {
        const piece = text.slice(start, end);
        if (piece.trim())
            tokens.push({ text: piece.trim(), start: end - piece.trimStart().length });
        start = end + 1;
    };
    for (let at = 0; at < text.length; at++) {
        const end = skipQuoted(text, at, place);
        if (end > at)
            at = end - 1;
        else if (cuts(at, start))
            close(at);
    }
    close(text.length);
    return tokens;
}
const isComma = (text, at) => text[at] === ',' && text[at - 1] !== '\\';
function words(text, place) {
    return split(text, place, (at) => /\s/.test(text[at]));
}
/** Rewrites the unquoted and the quoted stretches of a text, each with its own function. */
function mapQuoted(text, place, outside, inside = (run) => run) {
    let result = '';
    let start = 0;
    for (let at = 0; at < text.length; at++) {
        const end = skipQuoted(text, at, place);
        if (end === at)
            continue;
        result += outside(text.slice(start, at)) + inside(text.slice(at, end));
        start = end;
        at = end - 1;
    }
    return result + outside(text.slice(start));
}
/** Backslashes are plain text, as Windows paths need, except in a run that leads up to the quote. */
function contentOf(run) {
    return run.slice(1, -1).replace(/\\+/g, (slashes, at, content) => {
        const next = content[at + slashes.length];
        return next === undefined || next === run[0] ? slashes.slice(Math.ceil(slashes.length / 2)) : slashes;
    });
}
/** The inverse of `unwrap`. */
function quote(text) {
    const doubled = text.replace(/\\+/g, (slashes, at) => (text[at + slashes.length] ?? '"') === '"' ? slashes + slashes : slashes);
    return `"${doubled.replaceAll('"', '\\"')}"`;
}
/** The content of a text that is one quoted run from end to end; otherwise undefined. */
function unwrap(text) {
    return isQuote(text[0]) && closingQuote(text, 0) === text.length ? contentOf(text) : undefined;
}
/** Removes every quote, and the backslash before a comma or a quote. */
function dequote(text, place) {
    return mapQuoted(text, place, (stretch) => stretch.replace(/\\([,"'])/g, '$1'), contentOf);
}
/** Undoes what editors and web pages do to quotes, dashes and spaces. Text in plain quotes is kept. */
function straighten(text) {
    const found = /\\"|"(?:[^"\\]|\\.)*"?|[“”„]|‘([^‘’]*)’|\u00a0|(?<=^|[\s,'“‘])[–−—]/gs;
    const plain = { '\u00a0': ' ', '–': '-', '−': '-', '—': '--' };
    return text.replace(found, (match, single) => {
        if (/^\\?"/.test(match))
            return match;
        return single === undefined ? (plain[match] ?? '"') : `'${straighten(single)}'`;
    });
}
/** Quotes that were escaped for a shell that never saw them (`-X \"-Wall\"`) are ordinary quotes. */
function tidy(text, place) {
    return mapQuoted(straighten(text), place, (stretch) => stretch.replace(/\\(["'])(.*?)\\\1/g, '$1$2$1'));
}
/** Splits text into arguments as a shell would, without any expansion. */
function shellWords(text, place) {
    const joined = straighten(text).replace(/\\\r?\n/g, (continuation) => ' '.repeat(continuation.length));
    const unescape = (stretch) => stretch.replace(/\\([ "'])/g, '$1');
    return split(joined, place, (at) => /\s/.test(joined[at]) && joined[at - 1] !== '\\').map((word) => ({
        text: mapQuoted(word.text, place, unescape, contentOf),
        start: word.start,
    }));
}
/** One argument as a POSIX shell needs it. */
function shellQuote(argument) {
    return /^[\w@%+=:,./-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 5:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   SD: () => (/* binding */ variableIn),
/* harmony export */   T6: () => (/* binding */ splitPair),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vj: () => (/* binding */ relativeToPlace),
/* harmony export */   qW: () => (/* binding */ checkText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _aliases_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2272);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7800);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9043);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3665);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1705);






const VARIABLE = /^([\w.+/()-]+)(?::([A-Za-z]+))?=(.*)$/s;
const VARIABLE_TYPES = ['BOOL', 'STRING', 'PATH', 'FILEPATH', 'INTERNAL'];
/** The name in `NAME`, `NAME=value`, `NAME:TYPE=value` or `NAME(x)=value`. */
const nameOf = (assignment) => /^[^=:(]*/.exec(assignment)[0];
function splitPair(pair) {
    const equals = pair.indexOf('=');
    return [pair.slice(0, equals), pair.slice(equals + 1)];
}
/** The value that a list of `NAME=value` leaves for one name. */
function variableIn(variables, name) {
    const last = variables?.findLast((variable) => nameOf(variable) === name);
    return last && splitPair(last)[1];
}
function commaList(text, place, cuts = () => true) {
    return (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .split */ .lD)(text, place, (at, start) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .isComma */ .wR)(text, at) && cuts(at, start)).map((token) => token.text);
}
/** Cuts at commas, except those inside brackets. */
function bracketedList(text, place) {
    let depth = 0;
    const tokens = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .split */ .lD)(text, place, (at) => {
        if (text[at - 1] === '\\')
            return false;
        if ('([{'.includes(text[at]))
            depth++;
        if (')]}'.includes(text[at]) && depth > 0)
            depth--;
        return text[at] === ',' && depth === 0;
    });
    return tokens.map((token) => token.text);
}
const unescapeCommas = (text, place) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .mapQuoted */ .Th)(text, place, (stretch) => stretch.replaceAll('\\,', ','));
const names = (text, place) => commaList(text, place).flatMap((piece) => {
    const inner = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(piece);
    return (inner === undefined ? [piece] : commaList(inner, place)).map((name) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .dequote */ .gw)(name, place));
});
const patterns = (text, place) => bracketedList(text, place).flatMap((piece) => {
    const inner = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(piece);
    return inner === undefined ? [piece] : bracketedList(inner, place).map((each) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(each) ?? each);
});
function assignments(text, place, prefix) {
    const pieces = commaList(text, place).flatMap((piece) => {
        const inner = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(piece);
        if (inner === undefined)
            return [piece];
        return commaList(inner, place, (at) => /^\s*[\w:-]+=/.test(inner.slice(at + 1, at + 200)));
    });
    return pieces.map((piece) => {
        const [, name, type, value = ''] = VARIABLE.exec(piece.replace(prefix, '')) ?? [];
        if (!name || name.startsWith('-')) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`"${piece}" is not NAME=value. To keep a comma in a value, write \\, instead.`, place);
        }
        if (type && !VARIABLE_TYPES.includes(type.toUpperCase())) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`"${type}" is not a variable type.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(type, VARIABLE_TYPES)}`, place);
        }
        const decoded = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(value) ?? unescapeCommas(value, place);
        return `${name}${type ? `:${type.toUpperCase()}` : ''}=${decoded}`;
    });
}
const macros = (text, place) => bracketedList(text, place)
    .flatMap((piece) => bracketedList((0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(piece) ?? piece, place))
    .map((piece) => {
    const macro = unescapeCommas(piece.replace(/^[-/]D\s*/, ''), place);
    if (/^[A-Za-z_]\w*(\([\w\s,.]*\))?(=|$)/.test(macro))
        return macro;
    const fix = 'Write NAME or NAME=value, with commas between macros and \\, for a comma in a value.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`"${piece}" is not a macro. ${fix}`, place);
});
const PASS_THROUGH = /^(-W[lap],|LINKER:|SHELL:)/;
/** Whether the comma between `flag` and `rest` is part of the flag. */
function keepsComma(flag, rest, aliases) {
    if (/^(\s|$)/.test(rest) || /["']$/.test(flag) || PASS_THROUGH.test(rest))
        return false;
    if (PASS_THROUGH.test(`${flag},`))
        return true;
    if (!/^[-/][^=]*=/.test(flag) || /^[-/"']/.test(rest))
        return false;
    const next = /^[^,\s]*/.exec(rest)[0];
    return next === 'thread' ? flag.includes('sanitize') : !(0,_aliases_js__WEBPACK_IMPORTED_MODULE_1__/* .findAlias */ .G7)(next, aliases);
}
function flagPieces(text, place, aliases) {
    let wordStart = 0;
    const tokens = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .split */ .lD)(text, place, (at, start) => {
        if (/\s/.test(text[at]))
            wordStart = at + 1;
        if (!(0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .isComma */ .wR)(text, at))
            return false;
        const flag = text.slice(Math.max(start, wordStart), at);
        return !keepsComma(flag, text.slice(at + 1, at + 100), aliases);
    });
    return tokens.map((token) => token.text);
}
/** The pieces of a flag list. Quotes around a whole piece only shield it from a shell, and are dropped. */
function unwrappedFlags(text, place, aliases) {
    return flagPieces(text, place, aliases).flatMap((piece) => {
        const inner = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(piece);
        return inner === undefined ? [piece] : flagPieces(inner, place, aliases);
    });
}
const flags = (text, place, aliases) => unwrappedFlags(text, place, aliases).flatMap((piece) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .words */ .aL)(piece, place).map((word) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .dequote */ .gw)(word.text, place)));
/** CMake drops repeated link options, so a group such as `-framework Foo` stays one `SHELL:` option. */
const link = (text, place, aliases) => unwrappedFlags(text, place, aliases).flatMap((piece) => {
    if (/^(LINKER:)?SHELL:/.test(piece))
        return [piece];
    const parts = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .words */ .aL)(piece, place).map((word) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .dequote */ .gw)(word.text, place));
    return parts.every((part) => /^([-/]|LINKER:)/.test(part)) ? parts : [`SHELL:${piece}`];
});
const plainWords = (text, place) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWords */ .CH)(text, place).flatMap((word) => /^-[\w-]+(,-[\w-]+)+$/.test(word.text) ? word.text.split(',') : [word.text]);
const READERS = {
    names,
    patterns,
    macros,
    flags,
    link,
    words: plainWords,
    variables: (text, place) => assignments(text, place, /^-D\s*/),
    pairs: (text, place) => assignments(text, place, /^/),
};
function relativeToPlace(file, { base }) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.isAbsolute(file) || /^~[/\\]/.test(file);
    return base && !absolute ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(base, file) : file;
}
function single(name, text, place) {
    const { kind, choices } = _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw[name];
    const value = name === 'run' ? text : ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(text) ?? text);
    if (!value)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`--${name} needs a value.`, place);
    const truth = /^(true|yes|on|y|1)$/i.test(value) || (/^(false|no|off|n|0)$/i.test(value) ? false : undefined);
    if (kind === 'switch') {
        if (truth === undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`write true or false, not "${value}".`, place);
        return String(truth);
    }
    if (kind === 'number' && !/^[1-9]\d{0,5}$/.test(value)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`write a whole number from 1 to 999999, not "${value}".`, place);
    }
    if (!choices)
        return kind === 'path' ? relativeToPlace(value, place) : value;
    // The first choice is what "true" means, and the last what "false" does.
    const choice = truth === undefined ? value.toLowerCase() : choices.at(truth ? 0 : -1);
    if (choices.includes(choice))
        return choice;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`"${value}" is not one of ${choices.join(', ')}.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(value, choices, '')}`, place);
}
function checkText(text, place) {
    if (text.includes('\0'))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('the text holds a NUL character. Remove it.', place);
    if (text.length > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`the text is longer than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes} characters. Shorten it.`, place);
    }
}
/** The values that an option's text stands for. */
function readValues(name, text, place, aliases = {}) {
    checkText(text, place);
    const { kind } = _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw[name];
    if (!(kind in READERS))
        return [single(name, text.trim(), place)];
    // Quotes around all of the words of an item's flag group them; they are not part of an argument.
    const cleaned = kind === 'words' ? ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .unwrap */ .oA)(text) ?? text) : (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .tidy */ .DZ)(text, place);
    const values = READERS[kind](cleaned, place, aliases).filter(Boolean);
    if (values.some((value) => /[\r\n]/.test(value))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('a value holds a line break, which CMake cannot store. Keep it on one line.', place);
    }
    return values;
}


/***/ }),

/***/ 6002:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseVisualStudio),
/* harmony export */   t: () => (/* binding */ platformOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7800);

const VERSIONS = [
    { year: 2005, major: 8, toolset: 80 },
    { year: 2008, major: 9, toolset: 90 },
    { year: 2010, major: 10, toolset: 100 },
    { year: 2012, major: 11, toolset: 110 },
    { year: 2013, major: 12, toolset: 120 },
    { year: 2015, major: 14, toolset: 140 },
    { year: 2017, major: 15, toolset: 141 },
    { year: 2019, major: 16, toolset: 142 },
    { year: 2022, major: 17, toolset: 143, cmake: '3.21' },
    { year: 2026, major: 18, toolset: 145, cmake: '4.2' },
];
/** The architectures of Visual Studio: the word in an alias, CMake's `-A`, and the years that have it. */
const TARGETS = [
    { word: '32', architecture: 'x86', platform: 'Win32', from: 2005, to: Infinity },
    { word: '64', architecture: 'x86_64', platform: 'x64', from: 2005, to: Infinity },
    { word: 'arm', architecture: 'arm', platform: 'ARM', from: 2012, to: 2022 },
    { word: 'arm64', architecture: 'arm64', platform: 'ARM64', from: 2017, to: Infinity },
    { word: 'ia64', architecture: 'ia64', platform: 'Itanium', from: 2005, to: 2012 },
];
const GRAMMAR = /^vs(\d{4})(?:_(32|64|arm64|arm|ia64))?((?:_v(\d+))?(?:_(clang|clang_c2|xp))?)$/;
/** CMake's `-A` for an architecture, or undefined if that year's Visual Studio cannot build for it. */
function platformOf(year, architecture) {
    return TARGETS.find((each) => each.architecture === architecture && each.from <= year && year <= each.to)
        ?.platform;
}
/** Reads an alias. Any other compiler name gives undefined; an impossible alias is an error. */
function parseVisualStudio(alias, place) {
    if (!/^vs\d/i.test(alias))
        return undefined;
    const fail = (why) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`"${alias}" is not a Visual Studio: ${why}`, place);
    };
    const [, year, word, suffix, number, flavour] = GRAMMAR.exec(alias.toLowerCase()) ?? [];
    if (!year)
        fail('write <version>[_<architecture>][_<toolset>], in that order, as in vs2022_64_v142.');
    const version = VERSIONS.find((each) => each.year === Number(year));
    if (!version)
        fail(`there is no version ${year}.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)('', VERSIONS.map((each) => `vs${each.year}`))}`);
    const target = TARGETS.find((each) => each.word === word);
    if (target && version.year < target.from)
        fail(`${word} needs vs${target.from} or later.`);
    if (target && version.year > target.to)
        fail(`${word} ended with vs${target.to}.`);
    const base = number ? Number(number) : version.toolset;
    const known = VERSIONS.map((each) => `v${each.toolset}`);
    if (!known.includes(`v${base}`))
        fail(`there is no toolset v${base}. The choices are ${known.join(', ')}.`);
    if (base > version.toolset)
        fail(`v${base} is newer than vs${year}, whose own toolset is v${version.toolset}.`);
    let toolset = `v${base}`;
    if (flavour === 'xp') {
        if (base < 90 || base > 142)
            fail(`v${base} has no XP form. Name one that has, such as v141_xp.`);
        toolset += '_xp';
    }
    else if (flavour) {
        if (base < 140)
            fail('clang needs v140 (vs2015) or later.');
        toolset = base >= 142 ? 'ClangCL' : `${toolset}_clang_c2`;
    }
    return {
        name: `vs${year}${suffix}`,
        year: version.year,
        major: version.major,
        generator: `Visual Studio ${version.major} ${year}`,
        cmake: version.cmake,
        architecture: target?.architecture,
        toolset,
        defaultToolset: `v${version.toolset}`,
    };
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = require("node:vm");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./src/host/files.ts
var files = __nccwpck_require__(3285);
// EXTERNAL MODULE: ./src/host/package.ts
var host_package = __nccwpck_require__(8638);
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/host/environment.ts
var environment = __nccwpck_require__(4743);
// EXTERNAL MODULE: ./src/host/process.ts + 14 modules
var host_process = __nccwpck_require__(3933);
;// CONCATENATED MODULE: ./src/host/signals.ts





const GRACE_MILLISECONDS = 3000;
/** Each running process, with its parent. It is synchronous, because it also runs as we exit. */
function processTable() {
    if (process.platform !== 'linux') {
        const lines = (0,external_node_child_process_namespaceObject.execFileSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
        return lines.map((line) => line.trim().split(/\s+/).map(Number));
    }
    return external_node_fs_default().readdirSync('/proc').flatMap((pid) => {
        try {
            const status = /^\d+$/.test(pid) ? external_node_fs_default().readFileSync(`/proc/${pid}/stat`, 'utf8') : '';
            return status ? [[Number(pid), Number(status.slice(status.lastIndexOf(')')).split(' ')[2])]] : [];
        }
        catch {
            return []; // it ended while we looked
        }
    });
}
function withDescendants(roots) {
    const family = new Set(roots);
    if (environment/* ON_WINDOWS */.M4)
        return family; // taskkill follows the tree itself
    const table = processTable();
    for (const member of family)
        for (const [pid, parent] of table)
            if (parent === member)
                family.add(pid);
    return family;
}
function kill(pids, signal) {
    for (const pid of pids) {
        try {
            if (environment/* ON_WINDOWS */.M4)
                (0,external_node_child_process_namespaceObject.execFileSync)('taskkill', ['/t', '/f', '/pid', String(pid)], { stdio: 'ignore' });
            else
                process.kill(pid, signal);
        }
        catch {
            // It has already ended.
        }
    }
}
/** Ends processes and their descendants at once. */
const killFamilies = (pids) => kill(withDescendants(pids), 'SIGKILL');
/**
 * On Ctrl-C or a cancelled job, ends every process that we started, and theirs: `cmake --build` does not pass a
 * signal on. Returns a function that gives the exit status for the signal, if there was one.
 */
function stopChildrenOnSignal() {
    let status;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => {
            if (status !== undefined)
                process.exit(status);
            status = 128 + (external_node_os_default()).constants.signals[signal];
            const family = withDescendants((0,host_process/* interrupt */.G)());
            kill(family, 'SIGTERM');
            process.once('exit', () => killFamilies(family));
            setTimeout(() => process.exit(status), GRACE_MILLISECONDS).unref();
        });
    }
    return () => status;
}

// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __nccwpck_require__(7800);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/project.ts
var project = __nccwpck_require__(891);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __nccwpck_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var tokens = __nccwpck_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __nccwpck_require__(5);
;// CONCATENATED MODULE: ./src/spec/argv.ts




/** The arguments in `CMANY_ARGS` or in the `args` input. */
function splitArguments(text, source) {
    (0,values/* checkText */.qW)(text, { source });
    const uncommented = text.replace(/^[ \t]*#.*/gm, '');
    let line = 1;
    let counted = 0;
    return (0,tokens/* shellWords */.CH)(uncommented, { source }).map(({ text: word, start }) => {
        for (; counted < start; counted++)
            if (uncommented[counted] === '\n')
                line++;
        return { text: word, place: { source, line } };
    });
}
function parseArguments(args, among = options/* OPTION_NAMES */.TM) {
    const settings = [];
    const positionals = [];
    for (let at = 0; at < args.length; at++) {
        const { text: typed, place } = args[at];
        if (typed === '--') {
            positionals.push(...args.slice(at + 1).map((argument) => argument.text));
            break;
        }
        const word = (0,tokens/* straighten */.WC)(typed.slice(0, 1)) + typed.slice(1);
        if (!/^-./.test(word)) {
            positionals.push(typed);
            continue;
        }
        const { option, attached } = (0,options/* requireOption */.Ve)(word, among, place);
        const text = attached ?? (options/* OPTIONS */.lw[option].kind === 'switch' ? 'true' : args[++at]?.text);
        if (text === undefined)
            throw new errors/* InputError */.dz(`"${word}" needs a value.`, place);
        settings.push({ option, text, place: { source: `--${option}`, ...place, text } });
    }
    return { settings, positionals };
}
/** Options alone, for the places that take no project folder or target. */
function parseOptions(text, source, among) {
    const { settings, positionals } = parseArguments(splitArguments(text, source), among);
    if (positionals.length === 0)
        return settings;
    const fix = 'Put commas between values, and quotes around a value with spaces.';
    throw new InputError(`"${positionals[0]}" belongs to no option. ${fix}`, { source });
}

// EXTERNAL MODULE: ./src/spec/spec.ts + 1 modules
var spec = __nccwpck_require__(1113);
;// CONCATENATED MODULE: ./src/cli/invocation.ts







/** Reads `cmany $CMANY_PFX_ARGS <command> $CMANY_ARGS <arguments>`. */
function readCommandLine(argv, env = process.env) {
    const ofVariable = (name) => parseArguments(splitArguments(env[name] ?? '', name));
    const [prefix, session] = [ofVariable('CMANY_PFX_ARGS'), ofVariable('CMANY_ARGS')];
    const typed = parseArguments(argv.map((text) => ({ text })));
    const [word, ...rest] = [...prefix.positionals, ...typed.positionals];
    return {
        word,
        sessionOperands: session.positionals,
        operands: rest,
        settings: [...prefix.settings, ...session.settings, ...typed.settings],
    };
}
/** Whether the first operand is the project. In `cmany build tests`, a subfolder without `project()` is a target. */
function namesProject(word, command, others) {
    if (!command.operands)
        return true;
    if (command.operands === 'command...' && others === 0)
        return false;
    const listFile = (0,files/* readText */.yR)(external_node_path_default().join((0,project/* folderOfProject */.d6)(word), 'CMakeLists.txt'));
    const isPath = /^(\.{0,2}|~)\/|\/$|CMakeLists\.txt$/.test(word) || !external_node_fs_default().existsSync('CMakeLists.txt');
    if (listFile === undefined)
        return command.operands === '[target...]' && isPath;
    return isPath || /^\s*project\s*\(/im.test(listFile);
}
async function prepare(command, line) {
    let { settings, operands } = line;
    if (command.standalone)
        return { spec: (0,spec/* buildSpec */.m)([]), operands, settings };
    operands = [...line.sessionOperands, ...operands];
    const [first, ...rest] = operands;
    if (first !== undefined &&
        !settings.some(({ option }) => option === 'project-dir') &&
        namesProject(first, command, rest.length)) {
        settings = [...settings, { option: 'project-dir', text: first, place: { source: 'the project folder' } }];
        operands = rest;
    }
    if (operands.length > 0 && !command.operands) {
        throw new errors/* InputError */.dz(`"${operands[0]}" belongs to no option. Put commas between items, and quotes around an item with flags.`);
    }
    if (command.operands === '[target...]' && operands.length > 0) {
        settings = [
            ...settings,
            { option: 'targets', text: operands.join(','), place: { source: 'the targets' } },
        ];
    }
    return { spec: await (0,project/* loadSpec */.II)(settings), operands, settings };
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __nccwpck_require__(6657);
// EXTERNAL MODULE: ./src/cli/table.ts
var table = __nccwpck_require__(2170);
;// CONCATENATED MODULE: ./src/cli/run.ts







async function dispatch(argv) {
    const line = readCommandLine(argv);
    const has = (option) => line.settings.some((setting) => setting.option === option);
    if (has('version'))
        return (0,output/* print */.yy)(`cmany ${(0,host_package/* version */.r)()}`);
    if (has('help') || line.word === undefined)
        return (await __nccwpck_require__.e(/* import() */ 911).then(__nccwpck_require__.bind(__nccwpck_require__, 7911))).help(line.word);
    const name = (0,table/* findCommand */.Z)(line.word);
    if (!name)
        throw new errors/* InputError */.dz(`"${line.word}" is not a command.${(0,errors/* suggest */.ZA)(line.word, Object.keys(table/* COMMANDS */.L), ' See "cmany help".')}`);
    return table/* COMMANDS */.L[name].run(await prepare(table/* COMMANDS */.L[name], line));
}
/** Runs the command line. Gives 0, 1 for a failed build or test, or 2 for bad input. */
async function run(argv) {
    const signalStatus = stopChildrenOnSignal();
    // A reader such as `head` may leave before we are done.
    process.stdout.on('error', () => undefined);
    try {
        const status = await dispatch(argv);
        return signalStatus() ?? status ?? 0;
    }
    catch (error) {
        (0,output/* complain */.cc)('error', (0,files/* explainError */.UW)(error));
        return signalStatus() ?? (error instanceof errors/* InputError */.dz ? 2 : 1);
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts

void run(process.argv.slice(2)).then((status) => (process.exitCode = status));

module.exports = __webpack_exports__;
/******/ })()
;