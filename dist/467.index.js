export const id = 467;
export const ids = [467];
export const modules = {

/***/ 21916:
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

/***/ 94743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ programsLike),
/* harmony export */   K7: () => (/* binding */ which),
/* harmony export */   M4: () => (/* binding */ ON_WINDOWS),
/* harmony export */   PR: () => (/* binding */ mergeEnvironments),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   aJ: () => (/* binding */ inheritedEnvironment),
/* harmony export */   jg: () => (/* binding */ HOST),
/* harmony export */   nS: () => (/* binding */ sccacheCredentials)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);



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

/***/ 17439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ capture),
/* harmony export */   G: () => (/* binding */ interrupt),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   j$: () => (/* binding */ Interrupted),
/* harmony export */   vL: () => (/* binding */ describeCommand),
/* harmony export */   wp: () => (/* binding */ inShell)
/* harmony export */ });
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41955);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17800);
/* harmony import */ var _spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11705);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94743);






class Interrupted extends _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
    constructor() {
        super('interrupted. The next run continues from here.');
    }
}
let interrupted = false;
const children = new Set();
// @actions/exec does not hand out its child processes, but Node announces each one here.
(0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('child_process', (message) => {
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
    const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_2__.StringDecoder();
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
    const status = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)(`"${command.tool.replaceAll('"', '\\"')}"`, command.args, {
        cwd: command.cwd,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeEnvironments */ .PR)([command.base ?? (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .inheritedEnvironment */ .aJ)(), command.env]),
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
    if (!_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .ON_WINDOWS */ .M4)
        return { tool: '/bin/sh', args: ['-c', line] };
    return { tool: process.env.ComSpec ?? 'cmd.exe', args: ['/d', '/s', '/c', `"${line}"`], verbatim: true };
}
/** A command as one would type it in a POSIX shell. */
function describeCommand({ tool, args, cwd, env = {} }) {
    const assignments = Object.entries(env).map(([name, value]) => `${name}=${(0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(value)}`);
    const line = [...assignments, ...[tool, ...args].map(_spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)].join(' ');
    return cwd ? `(cd ${(0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(cwd)} && ${line})` : line;
}


/***/ }),

/***/ 35467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   killFamilies: () => (/* binding */ killFamilies),
/* harmony export */   stopChildrenOnSignal: () => (/* binding */ stopChildrenOnSignal)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94743);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17439);





const GRACE_MILLISECONDS = 3000;
/** Each running process, with its parent. It is synchronous, because it also runs as we exit. */
function processTable() {
    if (process.platform !== 'linux') {
        const lines = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
        return lines.map((line) => line.trim().split(/\s+/).map(Number));
    }
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').flatMap((pid) => {
        try {
            const status = /^\d+$/.test(pid) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${pid}/stat`, 'utf8') : '';
            return status ? [[Number(pid), Number(status.slice(status.lastIndexOf(')')).split(' ')[2])]] : [];
        }
        catch {
            return []; // it ended while we looked
        }
    });
}
function withDescendants(roots) {
    const family = new Set(roots);
    if (_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .ON_WINDOWS */ .M4)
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
            if (_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .ON_WINDOWS */ .M4)
                (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('taskkill', ['/t', '/f', '/pid', String(pid)], { stdio: 'ignore' });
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
            status = 128 + (node_os__WEBPACK_IMPORTED_MODULE_2___default().constants).signals[signal];
            const family = withDescendants((0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .interrupt */ .G)());
            kill(family, 'SIGTERM');
            process.once('exit', () => killFamilies(family));
            setTimeout(() => process.exit(status), GRACE_MILLISECONDS).unref();
        });
    }
    return () => status;
}


/***/ }),

/***/ 17800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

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

/***/ 49043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 49891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   MZ: () => (/* binding */ isWellKnown),
/* harmony export */   Md: () => (/* binding */ fileName),
/* harmony export */   TE: () => (/* binding */ isSafeName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17800);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49043);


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

/***/ 11705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17800);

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


/***/ })

};
