"use strict";
exports.id = 143;
exports.ids = [143,557];
exports.modules = {

/***/ 3143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  make: () => (/* binding */ make),
  remake: () => (/* binding */ remake),
  runCommand: () => (/* binding */ runCommand),
  test: () => (/* binding */ test),
  withOptions: () => (/* binding */ withOptions),
  withoutExtras: () => (/* binding */ withoutExtras)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/cmake/commands.ts
var commands = __webpack_require__(2953);
// EXTERNAL MODULE: ./src/cmake/configure.ts + 1 modules
var configure = __webpack_require__(6643);
// EXTERNAL MODULE: ./src/cmake/job.ts
var job = __webpack_require__(628);
// EXTERNAL MODULE: ./src/host/process.ts + 14 modules
var host_process = __webpack_require__(3933);
// EXTERNAL MODULE: ./src/pipeline/pipeline.ts + 13 modules
var pipeline = __webpack_require__(8567);
// EXTERNAL MODULE: ./src/host/environment.ts
var environment = __webpack_require__(4743);
// EXTERNAL MODULE: ./src/plan/rules.ts
var rules = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/toolchain/identify.ts
var identify = __webpack_require__(979);
// EXTERNAL MODULE: ./src/toolchain/resolve.ts + 1 modules
var resolve = __webpack_require__(792);
// EXTERNAL MODULE: ./src/plan/combine.ts + 1 modules
var combine = __webpack_require__(2613);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
;// CONCATENATED MODULE: ./src/toolchain/setup.ts







/** The package that brings a compiler, or undefined if there is none to be had. */
function compilerPackage(compiler, manager) {
    const triplet = (0,identify/* tripletOf */.wk)(compiler);
    const [, driver, version] = /^(g\+\+|gcc|clang\+\+|clang)(?:-(\d+))?$/.exec(compiler.slice(triplet.length)) ?? [];
    if (!driver)
        return undefined;
    const isClang = driver.startsWith('clang');
    if (manager === 'brew') {
        if (triplet)
            return triplet.includes('mingw') ? 'mingw-w64' : undefined;
        return (isClang ? 'llvm' : 'gcc') + (version ? `@${version}` : '');
    }
    const suffix = version ? `-${version}` : '';
    if (isClang)
        return `clang${suffix}`;
    const target = triplet.slice(0, -1).replaceAll('_', '-');
    const mingw = /^(.*)-w64-mingw32$/.exec(target);
    return mingw ? `g++-mingw-w64-${mingw[1]}` : `g++${suffix}${target && `-${target}`}`;
}
async function ask(tool, args, base) {
    return tool ? (await (0,host_process/* capture */.Fg)({ tool, args, base })).stdout.trim() : '';
}
/** The 32-bit libraries of one g++. The unversioned `g++-multilib` would remove every cross compiler. */
async function multilibPackage(compiler, env) {
    const gcc = /^(g\+\+|gcc)-\d+$/.test(compiler) ? compiler.replace('gcc', 'g++') : 'g++';
    const tool = (0,environment/* which */.K7)(gcc, env);
    if (/\/(32|i386[^/]*)\//.test(await ask(tool, ['-m32', '-print-file-name=libstdc++.a'], env)))
        return undefined;
    const version = /\d+$/.exec(gcc)?.[0] ?? (await ask(tool, ['-dumpversion'], env)).split('.')[0];
    return version ? `g++-${version}-multilib` : 'g++-multilib';
}
async function isInstalled(name, manager, env) {
    if (manager === 'brew')
        return (await ask((0,environment/* which */.K7)('brew', env), ['list', '--versions', name], env)) !== '';
    return (await ask((0,environment/* which */.K7)('dpkg-query', env), ['-W', '-f=${db:Status-Status}', name], env)).startsWith('installed');
}
async function missingFor(combination, options, manager, env) {
    const { compiler, architecture, system } = combination.items;
    const lacks = (tool) => !(0,environment/* which */.K7)(tool, env);
    const generator = (0,spec_options/* textOf */.b6)(options, 'generator') ?? 'Ninja';
    const launcher = (0,spec_options/* textOf */.b6)(options, 'launcher') ?? 'none';
    const native = (0,names/* canonical */.$N)('system', system.name) === environment/* HOST */.jg.system;
    const wanted = [
        lacks('cmake') && 'cmake',
        generator.startsWith('Ninja') && lacks('ninja') && (manager === 'apt' ? 'ninja-build' : 'ninja'),
        generator === 'Unix Makefiles' && lacks('make') && 'make',
        launcher !== 'none' && lacks(launcher) && launcher,
        compiler.value === 'default' &&
            manager === 'apt' &&
            !options.toolchain &&
            !env.CXX &&
            lacks('c++') &&
            'g++',
        compiler.value === compiler.name && lacks(compiler.value) && compilerPackage(compiler.value, manager),
        native &&
            manager === 'apt' &&
            environment/* HOST */.jg.architecture === 'x86_64' &&
            (0,names/* canonical */.$N)('architecture', architecture.name) === 'x86' &&
            (await multilibPackage(compiler.value, env)),
    ];
    for (const name of options.packages ?? []) {
        if (!/^[a-z0-9][\w.+:@=/~-]*(?<!-)$/i.test(name))
            throw new errors/* InputError */.dz(`"${name}" is not the name of a package.`, { source: '--packages' });
        if (!(await isInstalled(name, manager, env)))
            wanted.push(name);
    }
    return wanted.filter((name) => typeof name === 'string');
}
/** What some builds need and this machine lacks, and the commands that install it. Undefined without apt or Homebrew. */
async function planSetup(combinations, command) {
    const env = (0,environment/* inheritedEnvironment */.aJ)();
    const [apt, brew] = [(0,environment/* which */.K7)('apt-get', env), (0,environment/* which */.K7)('brew', env)];
    const tool = apt ?? brew;
    if (!tool)
        return undefined;
    const missing = new Set();
    const asked = new Set();
    for (const combination of combinations) {
        const options = (0,spec_options/* mergeValues */.D3)(command, (0,combine/* itemFlags */.nX)(combination));
        const { system, architecture, compiler } = combination.items;
        const question = JSON.stringify([
            system.name,
            architecture.name,
            compiler.value,
            options.generator,
            options.packages,
            options.toolchain,
        ]);
        if (asked.has(question))
            continue;
        asked.add(question);
        for (const name of await missingFor(combination, options, apt ? 'apt' : 'brew', env))
            missing.add(name);
    }
    const packages = [...missing];
    if (packages.length === 0)
        return { packages, commands: [] };
    if (!apt)
        return {
            packages,
            commands: [{ tool, args: ['install', ...packages], env: { HOMEBREW_NO_AUTO_UPDATE: '1' } }],
        };
    const sudo = process.getuid?.() === 0 ? '' : (0,environment/* which */.K7)('sudo', env);
    if (sudo === undefined) {
        throw new errors/* InputError */.dz(`installing ${packages.join(', ')} needs root or sudo. Install it yourself, and set setup: false.`);
    }
    const asRoot = (...args) => sudo
        ? { tool: sudo, args: ['-n', 'env', 'DEBIAN_FRONTEND=noninteractive', apt, ...args] }
        : { tool: apt, args, env: { DEBIAN_FRONTEND: 'noninteractive' } };
    // Debian's clang only recommends its sanitizer libraries.
    const lean = packages.some((name) => name.startsWith('clang')) ? [] : ['--no-install-recommends'];
    const install = ['install', '-y', '-q', ...lean, '--no-remove', '-o', 'DPkg::Lock::Timeout=120'];
    return { packages, commands: [asRoot('update', '-q'), asRoot(...install, ...packages)] };
}

;// CONCATENATED MODULE: ./src/pipeline/setup.ts








/** Installs what the builds that may run here need and the machine lacks. */
async function setUp(spec, combinations, log) {
    const named = (0,resolve/* narrowByName */.w7)(combinations, (0,spec_options/* textOf */.b6)(spec.options, 'name'));
    const fits = ({ items }) => (0,names/* canonical */.$N)('system', items.system.name) === environment/* HOST */.jg.system ||
        !(0,names/* isWellKnown */.MZ)('system', items.system.name) ||
        (0,identify/* tripletOf */.wk)(items.compiler.name) ||
        Object.values(items).some((item) => item.flags.toolchain) ||
        spec.options.toolchain;
    const kept = (0,rules/* applyRules */.IU)(spec, named.map((combination) => ({ combination }))).kept.map(({ combination }) => combination);
    const setup = await planSetup(kept.filter(fits), spec.options);
    if (!setup &&
        (spec.options.packages ??
            kept.some(({ items }) => Object.values(items).some((item) => item.flags.packages)))) {
        log.notice('Set-up needs apt or Homebrew, so --packages were not installed.');
    }
    if (!setup?.packages.length)
        return;
    await log.phase('setup', async () => {
        for (const command of setup.commands) {
            try {
                await (0,job/* execute */.g)(log, `installing ${setup.packages.join(', ')}`, command);
            }
            catch (error) {
                // One unreachable package source need not stop what the others offer.
                if (!(error instanceof job/* BuildError */.z) || command === setup.commands.at(-1))
                    throw error;
            }
        }
    });
}

// EXTERNAL MODULE: ./src/toolchain/cmake-tool.ts
var cmake_tool = __webpack_require__(2171);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/schedule.ts + 4 modules
var schedule = __webpack_require__(1358);
// EXTERNAL MODULE: ./src/cli/select.ts
var cli_select = __webpack_require__(3784);
// EXTERNAL MODULE: ./src/cli/show.ts + 1 modules
var show = __webpack_require__(9557);
;// CONCATENATED MODULE: ./src/cli/make.ts















/** For work that runs alone, whose output can go straight through. */
const passThrough = (stream) => ({
    phase: (_, work) => work(),
    command: () => undefined,
    output: (text) => void stream.write(text),
    note: (text) => (0,output/* complain */.cc)('note', text),
    notice: (text) => (0,output/* complain */.cc)('note', text),
});
async function dryRun(builds, options, goal, more) {
    const plans = [];
    for (const build of builds) {
        const job = {
            build,
            cmake: await (0,cmake_tool/* findCMake */.Bq)(build.environment),
            log: passThrough(process.stderr),
            parallel: (0,resolve/* jobsOf */.aG)(options),
        };
        (0,configure/* checkJob */.ej)(job);
        plans.push({
            name: build.name,
            commands: [...(0,pipeline/* commandsOf */.Kf)(job, goal), ...(more ? [more(build)] : [])].map(host_process/* describeCommand */.vL),
        });
    }
    if ((0,spec_options/* isOn */.Mp)(options, 'json'))
        (0,output/* printJson */.Q2)(plans);
    else
        (0,output/* print */.yy)(plans.flatMap(({ name, commands }) => [`# ${name}`, ...commands]).join('\n'));
    return 0;
}
async function carryOut(builds, options, task) {
    if ((0,spec_options/* isOn */.Mp)(options, 'dry-run'))
        return dryRun(builds, options, task.goal);
    const { status, rows } = await (0,schedule/* schedule */._)(builds, options, task);
    if ((0,spec_options/* isOn */.Mp)(options, 'json')) {
        (0,output/* printJson */.Q2)(rows.map(({ build, state, seconds, results }) => ({
            ...(0,show.describeBuild)(build),
            result: state,
            seconds,
            tests: results.tests,
            packages: results.packages,
        })));
    }
    return status;
}
async function prepareBuilds(spec) {
    if ((0,spec_options/* isOn */.Mp)(spec.options, 'setup') && !(0,spec_options/* isOn */.Mp)(spec.options, 'dry-run'))
        await setUp(spec, (0,resolve/* combineHere */.ag)(spec), passThrough(process.stderr));
    return (0,cli_select/* selectBuilds */.w)(spec);
}
async function make({ spec }, goal) {
    return carryOut(await prepareBuilds(spec), spec.options, { goal });
}
const withOptions = (spec, options) => ({
    ...spec,
    options: { ...spec.options, ...options },
});
/** A command that needs a tree, but is not there to test, package or run what `cmany.yml` may ask for. */
const withoutExtras = (spec) => withOptions(spec, { test: ['false'], package: [], run: [''] });
function test(invocation) {
    return make({ ...invocation, spec: withOptions(invocation.spec, { test: ['true'] }) }, 'build');
}
async function remake(invocation, goal) {
    const builds = await (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(681)]).then(__webpack_require__.bind(__webpack_require__, 9681))).existingBuilds(invocation);
    return carryOut(builds, invocation.spec.options, { goal, force: goal === 'configure' });
}
async function runCommand({ spec, operands, settings }) {
    if (operands.length === 0)
        throw new errors/* InputError */.dz('run needs a command, as in: cmany run "ls -l"');
    const { options } = spec;
    const inInstall = (0,spec_options/* isOn */.Mp)(options, 'in-install');
    const goal = inInstall
        ? 'install'
        : settings.some(({ option }) => option === 'targets')
            ? 'build'
            : 'configure';
    const builds = await prepareBuilds(withoutExtras(spec));
    const commandFor = (build) => (0,commands/* userCommand */.L_)(build, operands, inInstall ? build.installDir : build.buildDir);
    if ((0,spec_options/* isOn */.Mp)(options, 'dry-run'))
        return dryRun(builds, options, goal, commandFor);
    const { status, rows } = await (0,schedule/* schedule */._)(builds, options, { goal, quiet: true });
    let failed = status !== 0;
    // One at a time, with the output as it comes.
    for (const { build } of rows.filter(({ state }) => state === 'ok')) {
        if (failed && !(0,spec_options/* isOn */.Mp)(options, 'continue'))
            break;
        if (builds.length > 1)
            process.stderr.write(`--- ${build.name}\n`);
        const command = commandFor(build);
        if (operands.length > 1 && !external_node_fs_default().existsSync(command.tool))
            throw new errors/* InputError */.dz(`the program "${operands[0]}" was not found for ${build.name}.`);
        try {
            await (0,job/* execute */.g)(passThrough(process.stdout), 'the command', command);
        }
        catch (error) {
            if (!(error instanceof job/* BuildError */.z))
                throw error;
            (0,output/* complain */.cc)((0,spec_options/* isOn */.Mp)(options, 'no-check') ? 'note' : 'error', `${build.name}: ${error.message}`);
            failed ||= !(0,spec_options/* isOn */.Mp)(options, 'no-check');
        }
    }
    return status || Number(failed);
}


/***/ }),

/***/ 1358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ schedule)
});

// EXTERNAL MODULE: ./src/host/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/process.ts + 14 modules
var host_process = __webpack_require__(3933);
// EXTERNAL MODULE: ./src/pipeline/pipeline.ts + 13 modules
var pipeline = __webpack_require__(8567);
// EXTERNAL MODULE: ./src/spec/errors.ts
var spec_errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/toolchain/cmake-tool.ts
var cmake_tool = __webpack_require__(2171);
// EXTERNAL MODULE: ./src/toolchain/resolve.ts + 1 modules
var resolve = __webpack_require__(792);
;// CONCATENATED MODULE: ./src/cli/budget.ts
/** Shares the `-j` budget among builds that run side by side. Requests are served in order. */
class Budget {
    free;
    waiting = [];
    constructor(free) {
        this.free = free;
    }
    /** `first` puts a build that is under way before those that have not started. */
    take(count, first = false) {
        return new Promise((grant) => {
            this.waiting[first ? 'unshift' : 'push']({ count, grant });
            this.give(0);
        });
    }
    give(count) {
        this.free += count;
        while (this.waiting[0] && this.waiting[0].count <= this.free) {
            const next = this.waiting.shift();
            this.free -= next.count;
            next.grant();
        }
    }
}
/**
 * How many processes one of `count` builds may run. Builds are of much the same size, so they go in waves of up to
 * `jobs`, and each wave splits the whole budget: a last, small wave leaves no core idle.
 */
function shareOf(index, count, jobs) {
    const start = index - (index % jobs);
    const wave = Math.min(jobs, count - start);
    return Math.floor(jobs / wave) + (index - start < jobs % wave ? 1 : 0);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/cmake/diagnostics.ts

const GNU = /^((?:[A-Za-z]:)?[^:]+):(\d+)(?::(\d+))?: (?:fatal )?(error|warning): (.*)$/;
const MSVC = /^\s*(?:\d+>)?(.+?)\((\d+)(?:,(\d+))?\) ?: (?:fatal )?(error|warning) ?((?:[A-Z]+\d+)?: .*?)(?: \[[^\]]*proj\])?$/;
const LINKER = /(?:: (undefined reference to .*|multiple definition of .*)|: (?:fatal )?error (LNK\d+: .*)|^ld(?:\.lld)?: error: (.*))$/;
const CMAKE = /^CMake (Error|Warning|Deprecation Warning|Deprecation Error)(?: \(\w+\))?(?: (?:at|in) (.+?)(?::(\d+))?(?: \(\w+\))?)?:(?: (.*))?$/;
const MOST = 500;
const LONGEST = 2000;
/** Finds the messages of gcc, clang, MSVC and CMake in a stream of output, each only once. */
class DiagnosticCollector {
    found = { error: new Map(), warning: new Map() };
    /** A CMake message, which goes on for as long as its lines are indented. */
    open;
    feed(text) {
        if (!this.open && !/error|warning|undefined ref|multiple def/i.test(text))
            return;
        for (const line of (0,external_node_util_.stripVTControlCharacters)(text).split(/\r?\n/))
            this.read(line.slice(0, LONGEST));
    }
    /** The errors, then the warnings. */
    all() {
        this.close();
        return [...this.found.error.values(), ...this.found.warning.values()];
    }
    read(line) {
        if (this.open && /^( {2}|$)/.test(line)) {
            if (line.trim() && this.open.message.length < LONGEST)
                this.open.message += `${this.open.message && '\n'}${line.trim()}`;
            return;
        }
        this.close();
        const cmake = CMAKE.exec(line);
        if (cmake) {
            const severity = cmake[1].endsWith('Error') ? 'error' : 'warning';
            this.open = {
                severity,
                file: cmake[2],
                line: Number(cmake[3]) || undefined,
                message: cmake[4] ?? '',
                from: 'cmake',
            };
            return;
        }
        const [, file, row, column, severity, message = ''] = GNU.exec(line) ?? MSVC.exec(line) ?? [];
        if (severity === 'error' || severity === 'warning') {
            const place = { file, line: Number(row), column: Number(column) || undefined };
            return this.add({ severity, ...place, message: message.replace(/^: /, ''), from: 'compiler' });
        }
        const linker = LINKER.exec(line)?.slice(1).find(Boolean);
        if (linker)
            this.add({ severity: 'error', message: linker, from: 'compiler' });
    }
    close() {
        if (this.open)
            this.add(this.open);
        this.open = undefined;
    }
    add(diagnostic) {
        const { severity, file, line, column, message } = diagnostic;
        if (this.found[severity].size < MOST)
            this.found[severity].set([file, line, column, message].join('\n'), diagnostic);
    }
}

// EXTERNAL MODULE: ./src/host/folders.ts
var folders = __webpack_require__(1927);
;// CONCATENATED MODULE: ./src/cli/build-log.ts







const TAIL = 1 << 20;
const MOST_WARNINGS = 10;
/** One build's output goes to a file of its own, so that builds that run side by side never mix. */
function buildLog(buildDir, row, display, verbose) {
    const file = (0,folders/* besideFolder */.L8)(buildDir, 'log');
    const diagnostics = new DiagnosticCollector();
    let descriptor;
    let pieces = [];
    let size = 0;
    let cut = false;
    const tagged = (text) => text.replace(/^(?=.)/gm, `${row.name}| `);
    function write(text) {
        // A full disk must not cost us the message that says so.
        (0,files/* attempt */.CD)(() => {
            if (descriptor === undefined)
                external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
            external_node_fs_default().writeSync((descriptor ??= external_node_fs_default().openSync(file, 'w')), text);
        });
        if (verbose)
            return display.write(tagged(text));
        pieces.push(text);
        for (size += text.length; size > TAIL && pieces.length > 1; cut = true)
            size -= pieces.shift().length;
    }
    return {
        async phase(phase, work) {
            Object.assign(row, { state: 'running', phase, progress: undefined });
            display.update(row);
            [pieces, size, cut] = [[], 0, false];
            const result = await work();
            // The user's own command is run for its output.
            if (phase === 'run' && !verbose)
                display.write(pieces.slice(1).join(''));
            return result;
        },
        command: (command) => write(`$ ${(0,host_process/* describeCommand */.vL)(command)}\n`),
        output(text) {
            write(text);
            if (row.phase !== 'test' && row.phase !== 'run')
                diagnostics.feed(text);
            row.progress = [...text.slice(-1000).matchAll(/^\[ *(\d+\/\d+|\d+%)\]/gm)].at(-1)?.[1] ?? row.progress;
        },
        note: (text) => write(`${text}\n`),
        notice: (text) => display.write(`${row.name}: ${text}\n`),
        end(failed) {
            if (descriptor !== undefined)
                external_node_fs_default().closeSync(descriptor);
            if (verbose)
                return;
            if (failed && pieces.length > 0) {
                return display.write(`\n--- ${row.name}: ${cut ? 'the end of ' : ''}${file}\n${pieces.join('')}---\n`, process.stderr);
            }
            const warnings = diagnostics
                .all()
                .map(({ file, line, message }) => `${file ? `${file}:${line}: ` : ''}warning: ${(0,spec_errors/* shorten */.ml)(message.replaceAll('\n', ' '), 300)}\n`);
            if (warnings.length > MOST_WARNINGS)
                warnings.splice(MOST_WARNINGS, Infinity, `The other warnings are in ${file}\n`);
            if (warnings.length > 0)
                display.write(tagged(warnings.join('')), process.stderr);
        },
    };
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/display.ts

const REDRAW_MILLISECONDS = 100;
/** Shows how the builds are doing: live lines and a closing table on a terminal, and plain lines in a pipe. */
class Display {
    rows;
    stream;
    quiet;
    live;
    timer;
    drawn = 0;
    constructor(rows, stream, quiet = false) {
        this.rows = rows;
        this.stream = stream;
        this.quiet = quiet;
        this.live = (0,output/* isTerminal */.Hd)(stream);
        if (this.live)
            this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref();
    }
    /** Reports that a row has reached another phase or state. */
    update(row) {
        if (this.live)
            this.draw();
        else if (!this.quiet)
            this.write(`${row.name}: ${row.state === 'running' ? row.phase : `${row.state}${timeOf(row, ' in ')}${row.remark ? ` (${row.remark})` : ''}`}\n`);
    }
    /** Prints text above the live lines. */
    write(text, stream = this.stream) {
        this.erase();
        stream.write(text);
    }
    close() {
        clearInterval(this.timer);
        this.erase();
        if (this.quiet)
            return;
        if (this.live)
            this.stream.write(this.lines(this.rows).join(''));
        const count = (state) => this.rows.filter((row) => row.state === state).length;
        const others = ['failed', 'skipped'].flatMap((state) => count(state) > 0 ? [`, ${count(state)} ${state}`] : []);
        this.stream.write(`${count('ok')} of ${this.rows.length} builds ok${others.join('')}\n`);
    }
    lines(rows, width = Infinity) {
        const colors = { waiting: 'dim', running: 'bold', ok: 'green', failed: 'red', skipped: 'yellow' };
        const cells = rows.map((row) => [
            row.name,
            row.state === 'running' ? (row.phase ?? '') : row.state,
            timeOf(row),
            (row.state === 'running' ? row.progress : row.remark) ?? '',
        ]);
        return (0,output/* columns */.YB)(cells).map((line, at) => `${(0,output/* paint */.nI)(this.stream, colors[rows[at].state], line.slice(0, width))}\n`);
    }
    draw() {
        const room = Math.max((this.stream.rows || 24) - 2, 1);
        const shown = this.rows.length <= room ? this.rows : this.rows.filter((row) => row.state === 'running').slice(0, room);
        // A line that wrapped could not be erased.
        this.write(this.lines(shown, (this.stream.columns || 80) - 1).join(''));
        this.drawn = shown.length;
    }
    erase() {
        if (this.drawn > 0)
            this.stream.write(`\x1b[${this.drawn}A\x1b[J`);
        this.drawn = 0;
    }
}
function timeOf({ started, seconds }, before = '') {
    const time = seconds ?? (started && (performance.now() - started) / 1000);
    return time ? `${before}${time.toFixed(1)} s` : '';
}

;// CONCATENATED MODULE: ./src/cli/schedule.ts











function remarkOn({ tests, packages }) {
    const parts = [
        tests && (tests.notRun ? 'tests not run' : `${(0,spec_errors/* plural */.LS)(tests.passed, 'test')} passed`),
        ...(packages ?? []),
    ];
    return parts.filter(Boolean).join(', ') || undefined;
}
/** Runs builds side by side within one `-j` budget. Gives the exit status, and how each build ended. */
async function schedule(builds, options, task) {
    const jobs = (0,resolve/* jobsOf */.aG)(options);
    const budget = new Budget(jobs);
    const rows = builds.map((build) => ({ name: build.name, state: 'waiting', build, results: {} }));
    const cmakes = await Promise.all(builds.map((build) => (0,cmake_tool/* findCMake */.Bq)(build.environment)));
    const verbose = (0,spec_options/* isOn */.Mp)(options, 'verbose');
    const display = new Display(rows, (task.quiet ?? (0,spec_options/* isOn */.Mp)(options, 'json')) ? process.stderr : process.stdout, task.quiet);
    let stopped = false;
    async function work(row, index) {
        // Configuring uses one core; a build then takes its share.
        let held = 1;
        await budget.take(held);
        if (stopped) {
            row.state = 'skipped';
            return budget.give(held);
        }
        const log = buildLog(row.build.buildDir, row, display, verbose);
        const job = {
            build: row.build,
            cmake: cmakes[index],
            log,
            parallel: shareOf(index, rows.length, jobs),
        };
        const widen = async () => {
            if (held === job.parallel)
                return;
            // Waiting while holding a core could leave two builds waiting for each other.
            const granted = budget.take(job.parallel, true);
            budget.give(held);
            held = job.parallel;
            await granted;
        };
        row.started = performance.now();
        try {
            const keeper = { ...(0,pipeline/* inPlace */.zp)(job, { force: task.force, alone: task.goal === 'configure' }), widen };
            await (0,pipeline/* runPipeline */.aI)(job, task.goal, keeper, row.results, async () => task.then?.(job));
            Object.assign(row, { state: 'ok', remark: remarkOn(row.results) });
        }
        catch (error) {
            Object.assign(row, { state: 'failed', remark: row.phase, error });
            stopped = error instanceof host_process/* Interrupted */.j$ || !(0,spec_options/* isOn */.Mp)(options, 'continue');
        }
        row.seconds = (performance.now() - row.started) / 1000;
        log.end(row.state === 'failed' && !(row.error instanceof host_process/* Interrupted */.j$));
        display.update(row);
        budget.give(held);
    }
    await Promise.all(rows.map(work));
    display.close();
    const errors = rows.flatMap(({ name, error }) => (error ? [{ name, error }] : []));
    for (const { name, error } of errors)
        (0,output/* complain */.cc)('error', `${name}: ${(0,files/* explainError */.UW)(error)}`);
    return {
        status: errors.length === 0 ? 0 : errors.every(({ error }) => error instanceof spec_errors/* InputError */.dz) ? 2 : 1,
        rows,
    };
}


/***/ }),

/***/ 9557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeBuild: () => (/* binding */ describeBuild),
  plan: () => (/* binding */ plan),
  showBuilds: () => (/* binding */ showBuilds),
  showField: () => (/* binding */ showField)
});

// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/plan/combine.ts + 1 modules
var combine = __webpack_require__(2613);
// EXTERNAL MODULE: ./src/plan/entry.ts
var plan_entry = __webpack_require__(6403);
// EXTERNAL MODULE: ./src/plan/rules.ts
var rules = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/plan/runners.ts
var runners = __webpack_require__(4740);
;// CONCATENATED MODULE: ./src/plan/matrix.ts








/** Shares at most `most` jobs among the groups, so that the longest job is as short as it can be. */
function pack(builds, most) {
    if (builds.length <= most)
        return builds.map((build) => [build]);
    const byMachine = new Map();
    for (const build of builds) {
        const machine = JSON.stringify([build.runner, build.container]);
        if (!byMachine.has(machine))
            byMachine.set(machine, []);
        byMachine.get(machine).push(build);
    }
    const groups = [...byMachine.values()].map((members) => ({ members, jobs: 1 }));
    if (groups.length > most) {
        const cause = `the builds need ${groups.length} different runners or containers`;
        throw new errors/* InputError */.dz(`${cause}, so they cannot fit ${most}. Raise it to ${groups.length}.`, {
            source: 'max-jobs',
        });
    }
    const load = ({ members, jobs }) => members.length / jobs;
    for (let spare = most - groups.length; spare > 0; spare--) {
        groups.reduce((busiest, group) => (load(group) > load(busiest) ? group : busiest)).jobs++;
    }
    return groups.flatMap(({ members, jobs }) => {
        const start = (job) => Math.ceil((job * members.length) / jobs);
        return Array.from({ length: jobs }, (_, job) => members.slice(start(job), start(job + 1)));
    });
}
function entryOf(job, spec) {
    const combinations = job.map((build) => build.combination);
    const { combination, runner, container } = job[0];
    const namesIn = (of) => [...new Set(combinations.map(({ items }) => items[of].name))].join(',');
    const entry = {
        name: job.length > 1 ? `${combination.name} +${job.length - 1}` : combination.name,
        runner: runner.length > 1 ? runner : runner[0],
        ...Object.fromEntries(options/* ITEM_CLASSES */.v9.map((of) => [of, namesIn(of)])),
        container,
        cmany: (0,plan_entry/* storeBuilds */.J3)({ options: spec.options, aliases: spec.aliases, combinations }),
    };
    const onWindows = (0,names/* canonical */.$N)('system', combination.items.system.name) === 'windows' || /windows/i.test(runner.join());
    const limit = limits/* LIMITS */.b.entryCharacters[onWindows ? 'windows' : 'other'];
    const size = JSON.stringify(entry, null, 2).length; // as toJSON() lays it out
    if (size <= limit)
        return entry;
    const fix = 'Move long flags into a toolchain file or a preset, or raise max-jobs.';
    throw new errors/* InputError */.dz(`the entry of ${entry.name} has ${size} characters, and its job can take ${limit}. ${fix}`);
}
/** Expands a spec into the matrix of a workflow. It runs no compiler and no CMake. */
function planMatrix(spec, presets) {
    const combinations = (0,combine/* combine */.kg)(spec, { system: 'linux', architecture: runners/* defaultArchitecture */.f, presets });
    const selection = (0,rules/* applyRules */.IU)(spec, combinations.map((combination) => ({ combination })));
    const name = (0,options/* textOf */.b6)(spec.options, 'name');
    if (name)
        selection.kept = (0,rules/* pickByName */.uT)(selection, name);
    (0,rules/* refuseEmpty */.Ot)(selection, spec.options);
    const kept = (0,rules/* uniqueNames */.uZ)(selection.kept.map(({ combination }) => combination), (combination) => combination.name, (combination) => [options/* ITEM_CLASSES */.v9.map((of) => combination.items[of].value), (0,combine/* itemFlags */.nX)(combination)]);
    const maxJobs = (0,options/* numberOf */.rl)(spec.options, 'max-jobs');
    if (maxJobs === undefined && kept.length > limits/* LIMITS */.b.jobs) {
        const cause = `the items make ${kept.length} builds, and a matrix holds ${limits/* LIMITS */.b.jobs} jobs`;
        throw new errors/* InputError */.dz(`${cause}. Set max-jobs to put several builds in a job, or drop some with rules.`);
    }
    const tooLarge = new errors/* InputError */.dz(`the matrix has more than the ${limits/* LIMITS */.b.outputCharacters} characters that a job's outputs hold. ` +
        'Plan fewer builds, or move long flags into a toolchain file or a preset.');
    if (kept.reduce((sum, combination) => sum + combination.name.length, 0) > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    const builds = kept.map((combination) => {
        const flags = (0,options/* mergeValues */.D3)(spec.options, (0,combine/* itemFlags */.nX)(combination));
        return { combination, runner: (0,runners/* pickRunner */.q)(combination, flags), container: (0,options/* textOf */.b6)(flags, 'container') };
    });
    const jobs = pack(builds, Math.min(maxJobs ?? limits/* LIMITS */.b.jobs, limits/* LIMITS */.b.jobs));
    const matrix = { include: jobs.map((job) => entryOf(job, spec)) };
    if (JSON.stringify([matrix, kept.map((each) => each.name)]).length > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    return { matrix, builds, dropped: selection.dropped, warnings: selection.warnings };
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/select.ts
var cli_select = __webpack_require__(3784);
;// CONCATENATED MODULE: ./src/cli/show.ts





function plan({ spec }) {
    const { matrix, dropped, warnings } = planMatrix(spec, (0,project/* presetsOf */._N)((0,project/* projectDirOf */.qS)(spec.options)));
    (0,cli_select/* explain */.W)(spec, warnings, dropped);
    // One line, as `$GITHUB_OUTPUT` takes it, unless a person is reading.
    (0,output/* print */.yy)(JSON.stringify(matrix, null, process.stdout.isTTY ? 2 : undefined));
}
/** The public JSON form of a build. */
function describeBuild(build) {
    const { items } = build.planned;
    return {
        name: build.name,
        planned_name: build.planned.name,
        system: items.system.name,
        architecture: items.architecture.name,
        compiler: build.compiler.name,
        build_type: items.build_type.name,
        variant: items.variant.name,
        generator: build.generator.name,
        toolchain: build.toolchain?.file ?? null,
        cmake_vars: Object.fromEntries(build.variables.map(({ name, value }) => [name, value])),
        defines: build.defines,
        cflags: [...build.target.flags, ...build.cflags],
        cxxflags: [...build.target.flags, ...build.cxxflags],
        ldflags: build.ldflags,
        build_dir: build.buildDir,
        install_dir: build.installDir,
    };
}
function details(build) {
    const { name, cmake_vars, ...rest } = describeBuild(build);
    const fields = { ...rest, cmake_vars: Object.entries(cmake_vars).map((pair) => pair.join('=')) };
    const lines = Object.entries(fields).map(([field, value]) => [field, [value].flat().join(' ')]);
    return [name, ...lines.flatMap(([field, value]) => (value ? [`  ${field}: ${value}`] : []))];
}
async function showBuilds({ spec }) {
    const builds = await (0,cli_select/* selectBuilds */.w)(spec);
    if ((0,options/* isOn */.Mp)(spec.options, 'json'))
        return (0,output/* printJson */.Q2)(builds.map(describeBuild));
    (0,output/* print */.yy)(builds.flatMap((build) => ((0,options/* isOn */.Mp)(spec.options, 'verbose') ? details(build) : [build.name])).join('\n'));
}
async function showField({ spec }, field) {
    const values = (await (0,cli_select/* selectBuilds */.w)(spec)).map((build) => build[field]);
    if ((0,options/* isOn */.Mp)(spec.options, 'json'))
        (0,output/* printJson */.Q2)(values);
    else
        (0,output/* print */.yy)(values.join('\n'));
}


/***/ }),

/***/ 3304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ detected),
/* harmony export */   qR: () => (/* binding */ cacheFileOf),
/* harmony export */   xe: () => (/* binding */ readCache)
/* harmony export */ });
/* unused harmony export detectionFolder */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3285);


const cacheFileOf = (buildDir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(buildDir, 'CMakeCache.txt');
function readCache(buildDir) {
    const lines = ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(cacheFileOf(buildDir)) ?? '').matchAll(/^(?!#|\/\/)(?:"([^"]*)"|([^:=\n]+)):(\w+)=(.*?)\r?$/gm);
    return new Map([...lines].map(([, quoted, name, type, value]) => [
        (quoted ?? name),
        { type: type, value: value.replace(/^'(.*\s)'$/, '$1') },
    ]));
}
/** The folder, relative to the tree, in which CMake keeps what it found out about the compilers. */
const detectionFolder = (version) => `CMakeFiles/${version}`;
/** The values that compiler detection gave a variable such as `IMPLICIT_LINK_DIRECTORIES`, for every language. */
function detected(buildDir, version, variable) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(buildDir, detectionFolder(version));
    const setting = new RegExp(`^set\\(CMAKE_(?:C|CXX|OBJC|OBJCXX|CUDA|HIP)_${variable} "(.*)"\\)`, 'm');
    const values = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(folder)
        .filter(({ name }) => /^CMake\w+Compiler\.cmake$/.test(name))
        .flatMap(({ name }) => setting.exec((0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)) ?? '')?.[1]?.split(';') ?? []);
    return [...new Set(values.filter(Boolean))];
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

/***/ 6643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ej: () => (/* binding */ checkJob),
  Ll: () => (/* binding */ configureFingerprint),
  t1: () => (/* binding */ configureInPlace),
  mt: () => (/* binding */ retool),
  w4: () => (/* binding */ runConfigure),
  Oy: () => (/* binding */ toolsFingerprint)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/environment.ts
var host_environment = __webpack_require__(4743);
// EXTERNAL MODULE: ./src/host/digest.ts
var digest = __webpack_require__(4648);
// EXTERNAL MODULE: ./src/host/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/folders.ts
var folders = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/toolchain/cmake-tool.ts
var cmake_tool = __webpack_require__(2171);
// EXTERNAL MODULE: ./src/cmake/cache-file.ts
var cache_file = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/cmake/commands.ts
var commands = __webpack_require__(2953);
;// CONCATENATED MODULE: ./src/cmake/configure-log.ts


const MOST_LINES = 30;
/** The output of the last check that failed, from the log of CMake 3.26 and later or that of earlier ones. */
function configureLogExcerpt(buildDir) {
    const read = (name) => (0,files/* readText */.yR)(external_node_path_default().join(buildDir, 'CMakeFiles', name))?.replaceAll('\r', '');
    const event = read('CMakeConfigureLog.yaml')
        ?.split(/^ {2}-$/m)
        .findLast((each) => /^\s+exitCode: [^0]/m.test(each));
    const entry = event
        ? [/checks:\n\s+- (.*)/.exec(event)?.[1], /stdout: \|\n([^]*?)\n\s+exitCode/.exec(event)?.[1]]
            .filter(Boolean)
            .join('\n')
        : read('CMakeError.log')
            ?.split(/^(?=\S.* failed with the following output:$)/m)
            .at(-1)
            ?.split(/^Source file was:/m)[0];
    const lines = (entry ?? '')
        .split('\n')
        .map((line) => line.trim().slice(0, 400))
        .filter(Boolean);
    if (lines.length > MOST_LINES)
        lines.splice(1, lines.length - MOST_LINES, '…');
    return lines.join('\n') || undefined;
}

// EXTERNAL MODULE: ./src/cmake/job.ts
var cmake_job = __webpack_require__(628);
// EXTERNAL MODULE: ./src/cmake/tree.ts
var tree = __webpack_require__(4063);
;// CONCATENATED MODULE: ./src/cmake/configure.ts














/** Everything that can be known to be wrong before a folder is touched. */
function checkJob({ build, cmake }) {
    (0,project/* requireProject */.LX)(build.projectDir, 'project-dir');
    const { generator, studio } = build;
    if (studio?.cmake)
        (0,cmake_tool/* requireVersion */.eU)(cmake, studio.cmake, generator.name);
    if (generator.name === 'Ninja Multi-Config')
        (0,cmake_tool/* requireVersion */.eU)(cmake, '3.17', generator.name);
    (0,cmake_tool/* requireGenerator */.pc)(cmake, generator.name);
    if (build.preset)
        (0,cmake_tool/* requireVersion */.eU)(cmake, '3.21', '--preset');
    if (build.linkFeatures.length > 0)
        (0,cmake_tool/* requireVersion */.eU)(cmake, '3.24', '--link-features');
    const programs = generator.name.startsWith('Ninja')
        ? ['ninja', 'ninja-build', 'samu']
        : generator.name === 'Unix Makefiles'
            ? ['make', 'gmake']
            : [];
    const named = build.preset ?? build.toolchain ?? build.variables.find(({ name }) => name === 'CMAKE_MAKE_PROGRAM');
    if (programs.length > 0 && !named && !programs.some((program) => (0,host_environment/* which */.K7)(program, build.environment))) {
        throw new errors/* InputError */.dz(`the generator ${generator.name} needs ${programs[0]}, which was not found. Install Ninja (setup: true does).`);
    }
}
/** Changes when nothing in the tree can be used any more. */
function toolsFingerprint({ build }) {
    const { compiler, generator, toolchain, projectDir, buildDir } = build;
    const programs = [compiler.cxx, compiler.c].map((file) => file && [(0,files/* realPath */.Ye)(file), (0,files/* statOf */._N)(file)?.size]);
    return (0,digest/* digest */.b)(programs, compiler.macros, generator, toolchain?.fingerprint, projectDir, buildDir);
}
/** The variables that CMake reads only when it first configures a tree. */
const READ_ONCE = [
    'CC',
    'CXX',
    'CFLAGS',
    'CXXFLAGS',
    'LDFLAGS',
    'CMAKE_PREFIX_PATH',
    'PKG_CONFIG_PATH',
    'SDKROOT',
    'MACOSX_DEPLOYMENT_TARGET',
];
/** Changes when the tree must be configured anew. */
function configureFingerprint(job) {
    const { args, env } = (0,commands/* configureCommand */.G8)(job);
    const { environment, preset } = job.build;
    const initialCaches = args.flatMap((arg, at) => arg.startsWith('-C') ? [(0,files/* readText */.yR)(arg.slice(2) || (args[at + 1] ?? ''))] : []);
    const variables = READ_ONCE.map((name) => (0,host_environment/* lookUp */.TE)(environment, name));
    return (0,digest/* digest */.b)(job.cmake, args, env, variables, preset?.fingerprint, initialCaches, (0,files/* readText */.yR)(commands/* HOOK_SOURCE */.ij));
}
/** A toolchain, a preset or the project itself can overrule the compiler, and the build's name would then lie. */
function checkCompiler({ build, cmake }) {
    // Xcode takes the clang that the one in /usr/bin only leads to.
    if (!build.namesCompiler || (build.generator.name === 'Xcode' && build.compiler.family === 'apple-clang'))
        return;
    const asked = [build.compiler.cxx, build.compiler.c].flatMap((file) => file ? [(0,files/* realPath */.Ye)(file)?.toLowerCase()] : []);
    const taken = (0,cache_file/* detected */.Ds)(build.buildDir, cmake.version, 'COMPILER');
    if (taken.length === 0 || taken.some((file) => asked.includes((0,files/* realPath */.Ye)(file)?.toLowerCase())))
        return;
    if (!build.compiler.c && taken.length === 1)
        return; // a C project, and we had no C compiler to offer
    const cause = `CMake took ${taken.join(' and ')} instead of ${build.compiler.cxx ?? build.compiler.c}`;
    throw new cmake_job/* BuildError */.z(`${cause}. Remove what sets CMAKE_CXX_COMPILER in the project, or leave the compiler item out.`);
}
/** Runs CMake on whatever the tree holds. */
async function runConfigure(job, extraArgs = []) {
    const hook = external_node_fs_default().readFileSync(commands/* HOOK_SOURCE */.ij, 'utf8');
    const copy = (0,commands/* ownFile */.PV)(job.build, 'hook.cmake');
    if ((0,files/* readText */.yR)(copy) !== hook)
        (0,files/* writeFile */._h)(copy, hook);
    const command = (0,commands/* configureCommand */.G8)(job);
    try {
        await (0,cmake_job/* execute */.g)(job.log, 'configure', { ...command, args: [...command.args, ...extraArgs] });
    }
    catch (error) {
        const excerpt = error instanceof cmake_job/* BuildError */.z && configureLogExcerpt(job.build.buildDir);
        if (!excerpt)
            throw error;
        const text = `From CMake's log, the last check that failed:\n${excerpt}\n`;
        job.log.output(text);
        throw new cmake_job/* BuildError */.z(error.message, `${error.tail}\n${text}`);
    }
    checkCompiler(job);
}
/** Empties a tree that other tools made. */
function retool(job) {
    const { build, log } = job;
    const state = (0,tree/* readTreeState */.U_)(build.buildDir);
    const tools = toolsFingerprint(job);
    if (state?.tools === tools)
        return;
    if (state?.tools)
        log.note('The compiler, generator, toolchain or folder changed: starting afresh.');
    (0,folders/* empty */.Ie)(build.buildDir, files/* OWN_FOLDER */.w5);
    (0,files/* remove */.TF)((0,commands/* ownFile */.PV)(build, 'deps'));
    (0,tree/* writeTreeState */.b7)(build, { tools });
}
/** The target that makes a build system check whether CMake must run again. */
function checkTarget(generator) {
    if (generator === 'Ninja')
        return 'build.ninja';
    return generator.endsWith('Makefiles') ? 'cmake_check_build_system' : undefined;
}
/** Configures a tree that stays on this machine, if anything changed. Objects that are still right are kept. */
async function configureInPlace(job, { deps, force, alone }) {
    const { build, log } = job;
    const tools = toolsFingerprint(job);
    const configured = (0,digest/* digest */.b)(configureFingerprint(job), deps);
    if (!force &&
        (0,tree/* readTreeState */.U_)(build.buildDir)?.configured === configured &&
        external_node_fs_default().existsSync((0,cache_file/* cacheFileOf */.qR)(build.buildDir))) {
        const target = checkTarget(build.generator.name);
        if (!alone)
            log.note('The configuration is up to date.');
        else if (target)
            await (0,cmake_job/* execute */.g)(log, 'configure', (0,commands/* buildCommand */.Oe)(job, [target]));
        else
            await runConfigure(job);
        return;
    }
    (0,tree/* writeTreeState */.b7)(build, { tools });
    // Only an empty cache forgets a dropped variable.
    (0,files/* remove */.TF)((0,cache_file/* cacheFileOf */.qR)(build.buildDir));
    for (const log of ['CMakeError.log', 'CMakeConfigureLog.yaml'])
        (0,files/* remove */.TF)(external_node_path_default().join(build.buildDir, 'CMakeFiles', log));
    await runConfigure(job);
    (0,tree/* writeTreeState */.b7)(build, { tools, configured });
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

/***/ 628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ execute),
/* harmony export */   z: () => (/* binding */ BuildError)
/* harmony export */ });
/* harmony import */ var _host_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3933);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7800);


/** A tool failed. Its output is already in the log. */
class BuildError extends _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    tail;
    constructor(message, 
    /** The end of that output. */
    tail = '') {
        super(message);
        this.tail = tail;
    }
}
/** Failures whose cause is not the project's code. */
const HINTS = [
    [
        /No space left on device|not enough space on the disk/i,
        'The disk is full. Free some space and run again.',
    ],
    [
        /Killed signal terminated|unable to execute command: Killed|^Killed$|\] Killed$|\[code=(137|265)\]|Error 137/m,
        'A compiler was killed, most often for lack of memory. Lower jobs and run again.',
    ],
    [
        /RegularExpression::compile\(\)|failed to compile\s+regex/,
        'If the project puts its build path in a regular expression, use --plain-names.',
    ],
    [
        /Compatibility with CMake < 3\.5 has been removed/,
        'CMake 4 accepts such a project with -V CMAKE_POLICY_VERSION_MINIMUM=3.5.',
    ],
    [
        /cannot find (Scrt1|crt[1i])\.o|bits\/(libc-header-start|c\+\+config)\.h/,
        'The libraries of this architecture seem to be missing; for x86, set-up installs them.',
    ],
    [/cannot find .*(clang_rt|lib[a-z]*san)/, "The compiler's sanitizer libraries are not installed."],
    [
        /CMAKE_OBJECT_PATH_MAX|Filename longer than 260/,
        'The path is too long for Windows. Choose a short build-dir, such as C:\\b.',
    ],
];
const TAIL = 1 << 15;
/** Shows and runs a command. Gives the end of its output; a failure is a `BuildError`. */
async function execute(log, what, command) {
    log.command(command);
    let tail = '';
    const status = await (0,_host_process_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .eF)(command, (text) => {
        tail = (tail + text).slice(-TAIL);
        log.output(text);
    });
    if (status === 0)
        return tail;
    const cause = status === null ? 'was killed by a signal' : `failed with exit status ${status}`;
    const hint = HINTS.find(([symptom]) => symptom.test(tail))?.[1];
    throw new BuildError(`${what} ${cause}.${hint ? ` ${hint}` : ''}`, tail);
}


/***/ }),

/***/ 4063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ claimTree),
/* harmony export */   U_: () => (/* binding */ readTreeState),
/* harmony export */   b7: () => (/* binding */ writeTreeState)
/* harmony export */ });
/* unused harmony export TREE_VERSION */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3285);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1927);
/* harmony import */ var _plan_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6403);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7800);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2953);






const TREE_VERSION = 1;
function readTreeState(buildDir) {
    const state = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)((0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .ownFile */ .PV)({ buildDir }, 'tree.json'));
    if (typeof state?.version === 'number' && state.version > TREE_VERSION) {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`a newer cmany made ${buildDir} (format ${state.version}). Update cmany, or delete that folder.`);
    }
    return state?.version === TREE_VERSION && typeof state.cwd === 'string' ? state : undefined;
}
/** Options that say what one run does, which a later run of the tree does not repeat. */
const FOR_ONE_RUN = new Set([
    'targets',
    'jobs',
    'test',
    'ctest-args',
    'package',
    'run',
    'setup',
    'continue',
    'verbose',
]);
function writeTreeState(build, fingerprints) {
    const options = Object.fromEntries(Object.entries(build.spec.options).filter(([name]) => !FOR_ONE_RUN.has(name)));
    const order = (0,_plan_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .storeBuilds */ .J3)({ options, aliases: build.spec.aliases, combinations: [build.planned] });
    const state = { version: TREE_VERSION, cwd: process.cwd(), order, ...fingerprints };
    (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFile */ ._h)((0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .ownFile */ .PV)(build, 'tree.json'), JSON.stringify(state, null, 2));
}
/** Makes sure that the build tree exists and is ours. One of ours that was copied here on its own is too. */
function claimTree(buildDir) {
    const isFolder = (folder) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(folder, false)?.isDirectory();
    if (isFolder(buildDir) &&
        isFolder(`${buildDir}/${_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .OWN_FOLDER */ .w5}`) &&
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .ownFile */ .PV)({ buildDir }, 'tree.json'))) {
        (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .markOurs */ .pX)(buildDir);
    }
    (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .requireOurs */ .hN)(buildDir, 'build-dir');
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


/***/ }),

/***/ 8567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kf: () => (/* binding */ commandsOf),
  zp: () => (/* binding */ inPlace),
  aI: () => (/* binding */ runPipeline)
});

// UNUSED EXPORTS: GOALS, runBuild

// EXTERNAL MODULE: ./src/cmake/commands.ts
var cmake_commands = __webpack_require__(2953);
// EXTERNAL MODULE: ./src/cmake/configure.ts + 1 modules
var configure = __webpack_require__(6643);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/files.ts
var host_files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/folders.ts
var folders = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/cmake/job.ts
var cmake_job = __webpack_require__(628);
;// CONCATENATED MODULE: ./src/cmake/install.ts






const listed = (file) => (0,host_files/* readText */.yR)(file)?.split(/\r?\n/).filter(Boolean) ?? [];
/** Removes a file that an install rule once put there, and the folders that this leaves empty. */
function uninstall(file, installDir) {
    const [folder, root] = [(0,host_files/* realPath */.Ye)(external_node_path_default().dirname(file)), (0,host_files/* realPath */.Ye)(installDir)];
    if (!folder || !root || !(0,host_files/* isInside */.FK)(root, folder) || (0,host_files/* statOf */._N)(file, false)?.isDirectory())
        return;
    external_node_fs_default().rmSync(file, { force: true });
    let parent = folder;
    while (parent !== root && (0,host_files/* attempt */.CD)(() => external_node_fs_default().readdirSync(parent))?.length === 0) {
        external_node_fs_default().rmdirSync(parent);
        parent = external_node_path_default().dirname(parent);
    }
}
/**
 * Installs a build, and removes the files of rules that are gone. A folder that we did not make is installed into,
 * and nothing in it is removed.
 */
async function install(job, mode) {
    const { buildDir, installDir } = job.build;
    const ours = (0,folders/* claim */.B7)(installDir);
    if (!ours)
        job.log.notice(`${installDir} held other files before; they stay there.`);
    else if (mode === 'afresh')
        (0,folders/* empty */.Ie)(installDir);
    if (!external_node_fs_default().existsSync(external_node_path_default().join(buildDir, 'cmake_install.cmake')))
        return;
    const record = (0,folders/* besideFolder */.L8)(installDir, 'installed');
    // CMake takes two files whose times are within a second of each other to be the same.
    const tooSoon = mode === 'rebuilt' && ((0,host_files/* statOf */._N)(record)?.mtimeMs ?? 0) > performance.timeOrigin - 2000;
    const command = (0,cmake_commands/* installCommand */.Je)(job);
    await (0,cmake_job/* execute */.g)(job.log, 'install', tooSoon ? { ...command, env: { ...command.env, CMAKE_INSTALL_ALWAYS: '1' } } : command);
    if (!ours)
        return;
    const installed = new Set(listed(external_node_path_default().join(buildDir, 'install_manifest.txt')));
    for (const file of listed(record))
        if (!installed.has(file))
            uninstall(file, installDir);
    external_node_fs_default().writeFileSync(record, [...installed].join('\n'));
}

;// CONCATENATED MODULE: ./src/cmake/package.ts





/** Runs CPack and gives the packages. */
async function makePackages(job) {
    if (!external_node_fs_default().existsSync(external_node_path_default().join(job.build.buildDir, 'CPackConfig.cmake'))) {
        throw new cmake_job/* BuildError */.z('the project makes no packages. Add include(CPack) to its CMakeLists.txt, or leave package out.');
    }
    const folder = (0,cmake_commands/* ownFile */.PV)(job.build, 'packages');
    (0,host_files/* remove */.TF)(folder);
    await (0,cmake_job/* execute */.g)(job.log, 'cpack', (0,cmake_commands/* packageCommand */.cr)(job));
    (0,host_files/* remove */.TF)(external_node_path_default().join(folder, '_CPack_Packages'));
    return (0,host_files/* entriesOf */.Mc)(folder)
        .filter((entry) => entry.isFile())
        .map((entry) => external_node_path_default().join(folder, entry.name));
}

// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/cmake/cache-file.ts
var cache_file = __webpack_require__(3304);
;// CONCATENATED MODULE: ./src/cmake/test.ts





async function readJUnit(junit) {
    const xml = (0,host_files/* readText */.yR)(junit);
    if (!xml)
        return undefined;
    const { XMLParser } = await __webpack_require__.e(/* import() */ 131).then(__webpack_require__.bind(__webpack_require__, 9131));
    const parser = new XMLParser({
        ignoreAttributes: false,
        attributeNamePrefix: '',
        parseTagValue: false,
        processEntities: false,
        isArray: (tag) => tag === 'testcase',
    });
    const entities = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' };
    const text = (raw = '') => raw.replace(/&(lt|gt|quot|apos|amp);/g, (_, name) => entities[name]);
    const cases = parser.parse(xml).testsuite?.testcase ?? [];
    // CTest writes a test whose program is missing as skipped, yet counts it as failed.
    const failed = cases.filter(({ status, skipped }) => status === 'fail' || (status === 'notrun' && !skipped?.message?.startsWith('SKIP_')));
    const passed = cases.filter(({ status }) => status === 'run').length;
    return {
        passed,
        skipped: cases.length - passed - failed.length,
        failed: failed.map((each) => ({ name: text(each.name), output: text(each['system-out']) })),
        junit,
    };
}
/** For a CMake that writes no JUnit. */
function readClosingLines(output) {
    const [, failures = 0, total = 0] = /(\d+) tests failed out of (\d+)/.exec(output) ?? [];
    const names = output.split('The following tests FAILED:')[1]?.matchAll(/^\s+\d+ - (.*) \(.*\)/gm) ?? [];
    return {
        passed: Number(total) - Number(failures),
        skipped: 0,
        failed: [...names].map((line) => ({ name: line[1], output: '' })),
    };
}
/** Runs CTest. The report goes to `onReport` whether or not the tests pass. */
async function test(job, onReport) {
    const { build, log } = job;
    const emulator = build.toolchain?.emulator || (0,cache_file/* readCache */.xe)(build.buildDir).get('CMAKE_CROSSCOMPILING_EMULATOR')?.value;
    if (!build.target.runnable && !emulator) {
        const notRun = 'this is a cross build, and CMAKE_CROSSCOMPILING_EMULATOR is not set';
        log.notice(`The tests were not run: ${notRun}.`);
        return onReport({ notRun, passed: 0, skipped: 0, failed: [] });
    }
    const junit = (0,cmake_commands/* junitFileOf */.I$)(job);
    if (junit)
        (0,host_files/* remove */.TF)(junit);
    else
        log.note(`A JUnit report needs CMake 3.21 or later, and this is ${job.cmake.version}.`);
    const outcome = await (0,cmake_job/* execute */.g)(log, 'ctest', (0,cmake_commands/* testCommand */.ed)(job)).catch((error) => {
        if (error instanceof cmake_job/* BuildError */.z)
            return error;
        throw error;
    });
    const output = typeof outcome === 'string' ? outcome : outcome.tail;
    const report = (junit ? await readJUnit(junit) : undefined) ?? readClosingLines(output);
    onReport(report);
    if (report.failed.length > 0) {
        throw new cmake_job/* BuildError */.z(`${(0,errors/* plural */.LS)(report.failed.length, 'test')} failed: ${(0,errors/* listSome */.XT)(report.failed.map(({ name }) => name))}.`);
    }
    if (typeof outcome !== 'string')
        throw outcome;
    if (report.passed + report.skipped === 0 && !build.options['ctest-args']?.includes('--no-tests=ignore')) {
        throw new cmake_job/* BuildError */.z('no tests were found. Call enable_testing() in the top CMakeLists.txt, check ctest-args, or turn test off.');
    }
}

// EXTERNAL MODULE: ./src/cmake/tree.ts
var tree = __webpack_require__(4063);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/host/digest.ts
var digest = __webpack_require__(4648);
;// CONCATENATED MODULE: ./src/cache/contents.ts






const ABSENT = { hash: '', time: 0 };
const chunk = Buffer.allocUnsafe(1 << 22);
function probesIn(bytes) {
    if (!bytes.includes('has_include') && !bytes.includes('HAS_INCLUDE'))
        return undefined;
    const tests = bytes.toString('latin1').matchAll(/has_include\w*\s*\(\s*[<"]([^>"\n]+)[>"]/gi);
    const names = [...new Set([...tests].map((test) => test[1]))];
    return names.length > 0 ? names : undefined;
}
function read(file) {
    const hash = (0,external_node_crypto_.createHash)('sha1');
    const descriptor = external_node_fs_default().openSync(file, 'r');
    let probes;
    try {
        for (let size; (size = external_node_fs_default().readSync(descriptor, chunk)) > 0;) {
            hash.update(chunk.subarray(0, size));
            if (size < chunk.length)
                probes = probesIn(chunk.subarray(0, size));
        }
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
    return { hash: hash.digest('base64url'), probes };
}
/** The files of a source folder: all but version control and our own trees. */
function sourceFiles(folder) {
    const skip = (relative) => /(^|\/)\.(git|cmany)$/.test(relative) || (relative.includes('-') && (0,folders/* isOurs */.MU)(external_node_path_default().join(folder, relative)));
    return (0,host_files/* walk */.GG)(folder, skip);
}
/** Knows what files hold. A file is read once for as long as the file system reports no change to it. */
class Contents {
    known = new Map();
    listings = new Map();
    /** A path that ends in `/` stands for all that the folder holds. */
    of(file) {
        if (file.endsWith('/'))
            return { hash: this.ofFolder(file), time: 0 };
        const stats = (0,host_files/* statOf */._N)(file);
        if (!stats?.isFile())
            return ABSENT;
        const stamp = stampOf(stats);
        let content = this.known.get(file);
        if (content?.stamp !== stamp) {
            const { hash, probes } = (0,host_files/* attempt */.CD)(() => read(file)) ?? { hash: `unreadable ${stamp}` };
            this.known.set(file, (content = { hash, probes, time: stats.mtimeMs, stamp }));
        }
        return content;
    }
    /** See `listingOf`. The system's folders do not change during a build, so each is listed once. */
    ofSystemFolder(folder, deep) {
        const key = `${deep} ${folder}`;
        if (!this.listings.has(key))
            this.listings.set(key, listingOf(folder, deep));
        return this.listings.get(key);
    }
    /** Sets a file's time, and tells whether that was possible. */
    retime(file, time) {
        try {
            external_node_fs_default().utimesSync(file, time / 1000, time / 1000);
        }
        catch {
            return false;
        }
        const [content, stats] = [this.known.get(file), (0,host_files/* statOf */._N)(file)];
        if (content && stats)
            this.known.set(file, { ...content, time: stats.mtimeMs, stamp: stampOf(stats) });
        return true;
    }
    ofFolder(folder) {
        return (0,digest/* digest */.b)([...sourceFiles(folder)].sort().map((file) => [file, this.of(folder + file).hash]));
    }
}
const stampOf = ({ size, mtimeMs, ctimeMs }) => `${size} ${mtimeMs} ${ctimeMs}`;
/**
 * A fingerprint of the names, sizes and times in one of the system's folders. They are too large to read, and
 * a package manager gives a changed file another time.
 */
function listingOf(folder, deep) {
    const hash = (0,external_node_crypto_.createHash)('sha1');
    const files = deep ? [...(0,host_files/* walk */.GG)(folder)] : ((0,host_files/* attempt */.CD)(() => external_node_fs_default().readdirSync(folder)) ?? []);
    for (const file of files.sort()) {
        const stats = (0,host_files/* statOf */._N)(`${folder}/${file}`);
        if (stats?.isFile())
            hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`);
    }
    return hash.digest('base64url');
}

// EXTERNAL MODULE: ./src/toolchain/cmake-tool.ts
var cmake_tool = __webpack_require__(2171);
// EXTERNAL MODULE: ./src/host/environment.ts
var environment = __webpack_require__(4743);
;// CONCATENATED MODULE: ./src/cmake/graph/graph.ts



/** One spelling for each file: absolute, with `/`, and in lower case on Windows. */
function keyOf(folder, file, windows = environment/* ON_WINDOWS */.M4) {
    if (windows)
        return external_node_path_default().win32.resolve(folder, file).replaceAll('\\', '/').toLowerCase();
    const joined = file.startsWith('/') ? file : `${folder}/${file}`;
    return /\/\.\.?(\/|$)|\/\/|.\/$/.test(joined) ? external_node_path_default().posix.resolve(joined) : joined;
}
/** Returns a function that gives equal strings one place in memory. */
function interning(make = (text) => text) {
    const known = new Map();
    return (text) => {
        let value = known.get(text);
        if (value === undefined)
            known.set(text, (value = make(text)));
        return value;
    };
}
/** The steps that the given targets lead to. */
function reachable(roots, stepOf) {
    const found = new Set();
    const add = (outputs) => {
        for (const output of outputs) {
            const step = stepOf(output);
            if (step)
                found.add(step);
        }
    };
    add(roots);
    for (const step of found) {
        add(step.inputs);
        add(step.after);
    }
    return [...found];
}
/** The words of a Make rule, in which a backslash protects a space or a `#`. */
function makeWords(text) {
    const words = text.match(/"[^"]*"|(?:\\ |\S)+/g) ?? [];
    return words.map((word) => /["\\$]/.test(word) ? word.replace(/^"|"$|\\(?=[ #:])/g, '').replaceAll('$$', '$') : word);
}
/** The files that a compiler's depfile lists. */
function readDepfile(file) {
    return (0,host_files/* readText */.yR)(file)
        ?.replace(/\\\r?\n/g, ' ')
        .split('\n')
        .flatMap((rule) => makeWords(/:(?:\s|$)(.*)/s.exec(rule)?.[1] ?? ''));
}
/** The folder that a command starts by changing to. */
function workingFolder(command, tree) {
    const [, quoted, bare] = /^(?:\S*cmd(?:\.exe)? \/C ")?cd (?:\/[dD] )?(?:"([^"]*)"|(\S+)) &&/.exec(command) ?? [];
    return keyOf(tree, quoted ?? bare ?? '.');
}

;// CONCATENATED MODULE: ./src/cmake/graph/make.ts



/** Reads the part of Make's language that CMake writes. */
function parse(tree, file, into = { rules: new Map(), phony: new Set(), variables: new Map() }) {
    let rule;
    for (const line of (0,host_files/* linesOf */.Dx)(external_node_path_default().resolve(tree, file))) {
        if (line.startsWith('\t'))
            rule?.recipe.push(line.slice(1));
        if (!/^[^\t#"]|^".*":/.test(line))
            continue;
        const [, name, value = ''] = /^([\w.+-]+) =(?: (.*))?$/s.exec(line) ?? [];
        const [, target, rest = ''] = /^(.*?) ?:(?: (.*))?$/s.exec(line.replaceAll('$(EQUALS)', '=')) ?? [];
        if (name)
            into.variables.set(name, value);
        else if (/^include .*\/flags\.make$/.test(line))
            parse(tree, makeWords(line)[1], into);
        else if (target === '.PHONY')
            makeWords(rest).forEach((each) => into.phony.add(each));
        else if (target) {
            const output = makeWords(target)[0];
            into.rules.set(output, (rule = into.rules.get(output) ?? { prerequisites: [], recipe: [] }));
            rule.prerequisites.push(...makeWords(rest));
        }
    }
    return into;
}
/** The depfile of each output of a target. */
function depfilesOf(folder) {
    const list = /CMAKE_DEPENDS_DEPENDENCY_FILES\r?\n([^]*?)^\s*\)/m.exec((0,host_files/* readText */.yR)(external_node_path_default().join(folder, 'DependInfo.cmake')) ?? '')?.[1];
    return new Map([...(list ?? '').matchAll(/"[^"]*" "([^"]*)" "[^"]*" "([^"]*)"/g)].map((row) => [row[1], row[2]]));
}
/** The commands that CMake itself puts into the recipe of a link. */
const LINKING = /cmake_link_script|cmake_symlink_|cmake_clean_target\.cmake|objects\.a|vs_link_/;
/** Reads the graph of a tree of "Unix Makefiles" or "MinGW Makefiles". */
function readMakeGraph(tree, targets) {
    const root = keyOf(tree, '.');
    const key = interning((each) => keyOf(root, each));
    const intern = interning();
    const producers = new Map();
    function addTarget(file) {
        const { rules, phony, variables } = parse(tree, file);
        const depfiles = depfilesOf(external_node_path_default().dirname(external_node_path_default().resolve(tree, file)));
        // Link scripts and response files are part of the command.
        const inline = (line) => {
            const folder = workingFolder(line, root);
            const insert = (text, pattern) => text.replace(pattern, (all, name) => `${all} ${(0,host_files/* readText */.yR)(external_node_path_default().resolve(folder, name)) ?? ''}`);
            return insert(insert(line, /cmake_link_script (\S+)/g), /@(\S+\.rsp)/g);
        };
        const expand = (line) => line.replace(/\$\$|\$\(([\w.+-]+)\)/g, (_, name) => (name ? (variables.get(name) ?? '') : '$'));
        for (const [target, { prerequisites, recipe }] of rules) {
            const lines = recipe.filter((line) => !line.includes('-E cmake_echo_color'));
            // Make has one output a rule, so CMake adds a rule that touches each further one.
            const primary = lines.length === 1 &&
                lines[0].includes('-E touch_nocreate') &&
                producers.get(key(prerequisites[0] ?? ''));
            if (primary) {
                primary.outputs.push(key(target));
                producers.set(key(target), primary);
                continue;
            }
            if (lines.length === 0 && prerequisites.length === 0)
                continue;
            const isAlias = lines.length === 0 || /\.dir\/(build|depend|clean)$/.test(target);
            const compiles = lines.some((line) => /\$\(\w+_FLAGS\)/.test(line));
            const links = lines.some((line) => LINKING.test(line)) || recipe.some((line) => /"Linking \w+ /.test(line));
            const kind = isAlias ? 'alias' : compiles ? 'compile' : links ? 'link' : 'custom';
            const own = (line) => kind === 'custom' || (kind === 'link' && !LINKING.test(line));
            const command = lines
                .filter((line) => !isAlias && !own(line))
                .map((line) => (compiles ? line.replace(/ -MD -MT .*| -o .*/, '') : line));
            const depfile = depfiles.get(target) ?? depfiles.get(external_node_path_default().posix.join(root, target));
            const step = {
                kind,
                outputs: [key(target)],
                inputs: phony.has(target) ? [] : prerequisites.map(key),
                after: phony.has(target) ? prerequisites.map(key) : [],
                command: intern(command.map((line) => inline(expand(line))).join('\n')),
                script: lines.filter(own).map(expand).join('\n') || undefined,
                depfile: depfile && key(depfile),
            };
            // Each target that uses a custom command's output repeats its rule.
            if (!producers.has(key(target)))
                producers.set(key(target), step);
        }
    }
    // Makefile2 leads from a target's name to the calls of its own makefile.
    const top = parse(tree, 'CMakeFiles/Makefile2').rules;
    const visited = new Set(targets);
    const files = new Set();
    const roots = [];
    for (const target of visited) {
        const { prerequisites = [], recipe = [] } = top.get(target) ?? {};
        for (const each of prerequisites)
            visited.add(each);
        for (const line of recipe) {
            const [file, goal] = makeWords(/^\$\(MAKE\).* -f (.*)/.exec(line)?.[1] ?? '').map((word) => word.replaceAll('\\', '/'));
            if (!file || !goal)
                continue;
            if (file.endsWith('Makefile2'))
                visited.add(goal);
            else {
                files.add(file);
                roots.push(key(goal));
            }
        }
    }
    files.forEach(addTarget);
    return {
        steps: reachable(roots, (output) => producers.get(output)),
        readsOf: (step) => {
            // A compiler runs in its target's folder, and CMake gives it absolute paths.
            const reads = step.depfile ? readDepfile(step.depfile) : undefined;
            return reads?.map((file) => external_node_path_default().isAbsolute(file) ? key(file) : keyOf(workingFolder(step.command, root), file));
        },
        reload: () => undefined,
        logs: [],
    };
}

;// CONCATENATED MODULE: ./src/cmake/graph/ninja-deps.ts


const SIGNATURE = '# ninjadeps\n';
const VERSION = 4;
/**
 * Reads `.ninja_deps`, the headers of each object, which `ninja -t deps` prints. The text is some twenty times
 * larger than the log, and takes longer to parse than a warm build takes to run. A log of another version gives
 * no answers, and every object is then compiled again.
 */
function readNinjaDeps(file, key) {
    const log = (0,host_files/* attempt */.CD)(() => external_node_fs_default().readFileSync(file));
    const header = SIGNATURE.length + 4;
    const known = log && log.length >= header && log.toString('latin1', 0, SIGNATURE.length) === SIGNATURE;
    if (!known || log.readUInt32LE(SIGNATURE.length) !== VERSION)
        return () => undefined;
    const paths = [];
    const records = new Map();
    for (let at = header; at + 4 <= log.length;) {
        const head = log.readUInt32LE(at);
        const [start, end] = [at + 4, at + 4 + (head & 0x7fffffff)];
        if (end > log.length || end < start + 8)
            break;
        // Dependencies: the output's number, its time, and the inputs' numbers. A path: padded text, and a checksum.
        if (head >>> 31)
            records.set(paths[log.readUInt32LE(start)], [start + 12, end]);
        else
            paths.push(key(log.toString('utf8', start, end - 4).replace(/\0+$/, '')));
        at = end;
    }
    return (output) => {
        const [start, end] = records.get(output) ?? [];
        if (start === undefined || end === undefined)
            return undefined;
        const inputs = [];
        for (let at = start; at + 4 <= end; at += 4) {
            const input = paths[log.readUInt32LE(at)];
            if (input === undefined)
                return undefined;
            inputs.push(input);
        }
        return inputs;
    };
}

;// CONCATENATED MODULE: ./src/cmake/graph/ninja.ts




/** Variables whose values only repeat a step's own paths. */
const PER_FILE = new Set(['in', 'in_newline', 'out', 'DEP_FILE', 'OBJECT_FILE_DIR', 'PRE_LINK', 'POST_BUILD']);
function expand(text, valueOf) {
    if (!text.includes('$'))
        return text;
    return text.replace(/\$(?:([$ :])|\{([\w.-]+)\}|([\w-]+))/g, (_, literal, braced, bare) => literal ?? valueOf((braced ?? bare)));
}
/** Reads the part of Ninja's language that CMake writes. */
function* declarations(tree, file, globals) {
    let open;
    const global = (name) => globals.get(name) ?? '';
    for (const line of (0,host_files/* linesOf */.Dx)(external_node_path_default().resolve(tree, file))) {
        if (!line || line.startsWith('#'))
            continue;
        const [, indent, name, value] = /^(\s*)([\w.-]+) =(?: (.*))?$/s.exec(line) ?? [];
        if (name && indent) {
            open?.bindings.set(name, value ?? '');
            continue;
        }
        if (open)
            yield open;
        open = undefined;
        if (name)
            globals.set(name, expand(value ?? '', global));
        else if (/^(include|subninja) /.test(line))
            yield* declarations(tree, expand(line.slice(line.indexOf(' ') + 1), global), globals);
        else if (/^(build|rule) /.test(line))
            open = { line, bindings: new Map() };
    }
    if (open)
        yield open;
}
function kindOf(rule) {
    if (rule === 'phony')
        return 'alias';
    if (rule === 'CUSTOM_COMMAND' || rule === 'RERUN_CMAKE')
        return 'custom';
    return /^[^_]+(_[A-Z]+)?_(COMPILER|SCAN|PREPROCESS(_SCAN)?)_/.test(rule) ? 'compile' : 'link';
}
/** Reads the graph of a Ninja tree. `file` is `build.ninja`, or a multi-config tree's file for one config. */
function readNinjaGraph(tree, file, targets) {
    const root = keyOf(tree, '.');
    const key = interning((each) => keyOf(root, each));
    const intern = interning();
    const globals = new Map();
    const rules = new Map();
    const producers = new Map();
    const global = (name) => globals.get(name) ?? '';
    for (const { line, bindings } of declarations(tree, file, globals)) {
        if (line.startsWith('rule ')) {
            rules.set(line.slice(5), bindings);
            continue;
        }
        const words = line.slice(6).match(/(?:\$.|[^ :$])+|:/g) ?? [];
        const colon = words.indexOf(':');
        const ordered = words.includes('||') ? words.indexOf('||') : words.length;
        const paths = (from, to) => words
            .slice(from, to)
            .filter((word) => !word.startsWith('|'))
            .map((word) => key(expand(word, global)));
        const name = words[colon + 1];
        const own = (variable) => expand(bindings.get(variable) ?? '', global);
        const ofRule = (variable, skip) => expand(rules.get(name)?.get(variable) ?? '', (each) => skip?.has(each) ? '' : bindings.has(each) ? own(each) : global(each));
        const kind = kindOf(name);
        const scripts = kind === 'custom' ? [own('COMMAND')] : [own('PRE_LINK'), own('POST_BUILD')];
        const depfile = own('depfile') || ofRule('depfile');
        const step = {
            kind,
            outputs: [...new Set(paths(0, colon))],
            inputs: paths(colon + 2, ordered),
            after: paths(ordered, words.length),
            command: kind === 'custom'
                ? ''
                : intern(`${ofRule('command', PER_FILE)} ${ofRule('rspfile_content', PER_FILE)}`),
            script: scripts.filter((script) => script && script !== ':' && script !== 'cd .').join('\n') || undefined,
            // With `deps`, Ninja moves the depfile's content into its log.
            depfile: depfile && !own('deps') && !ofRule('deps') ? keyOf(root, depfile) : undefined,
        };
        // An alias of nothing only tells Ninja that a file may be missing.
        if (kind === 'alias' && step.inputs.length + step.after.length === 0)
            continue;
        for (const output of step.outputs)
            producers.set(output, step);
    }
    let logged;
    return {
        steps: reachable(targets.map(key), (output) => producers.get(output)),
        readsOf: (step) => {
            if (step.depfile)
                return readDepfile(step.depfile)?.map(key);
            logged ??= readNinjaDeps(external_node_path_default().join(tree, '.ninja_deps'), key);
            return logged(step.outputs[0]);
        },
        reload: () => (logged = undefined),
        logs: ['.ninja_log', '.ninja_deps'].map(key),
    };
}

;// CONCATENATED MODULE: ./src/cmake/graph/read.ts







const isMake = (generator) => /^(Unix|MinGW) Makefiles$/.test(generator);
/** Why we cannot know what the builds of a generator read; undefined if we can. */
function whyOpaque(generator, cmake) {
    if (generator.startsWith('Ninja'))
        return undefined;
    if (!isMake(generator))
        return `${generator} does not tell us which files each step read`;
    return atLeast(cmake, '3.20')
        ? undefined
        : 'Makefiles of CMake before 3.20 do not list the system headers that were read';
}
/** The graph of a configured tree, if its generator is one that we can read. */
function readGraph(tree, config, targets = ['all']) {
    const has = (file) => external_node_fs_default().existsSync(external_node_path_default().join(tree, file));
    const ninjaFile = [`build-${config}.ninja`, 'build.ninja'].find(has);
    if (ninjaFile)
        return readNinjaGraph(tree, ninjaFile, targets);
    return has('CMakeFiles/Makefile2') ? readMakeGraph(tree, targets) : undefined;
}
/** The files that configuring a tree read. */
function configureInputs(tree) {
    const root = keyOf(tree, '.');
    if (external_node_fs_default().existsSync(external_node_path_default().join(tree, 'build.ninja'))) {
        return readNinjaGraph(tree, 'build.ninja', ['build.ninja']).steps[0]?.inputs ?? [];
    }
    const list = /CMAKE_MAKEFILE_DEPENDS\r?\n([^]*?)^\s*\)/m.exec((0,host_files/* readText */.yR)(external_node_path_default().join(tree, 'CMakeFiles/Makefile.cmake')) ?? '')?.[1];
    return [...(list ?? '').matchAll(/"(.*)"/g)].map((row) => keyOf(root, row[1]));
}

// EXTERNAL MODULE: ./src/host/process.ts + 14 modules
var host_process = __webpack_require__(3933);
;// CONCATENATED MODULE: ./src/cache/mentions.ts



function commandWords(line) {
    const unwrapped = line.replace(/^\S*cmd(\.exe)? \/C "(.*)"\s*$/s, '$2');
    const word = environment/* ON_WINDOWS */.M4 ? /(?:"[^"]*"|[^\s"])+/g : /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g;
    return (unwrapped.match(word) ?? []).map((each) => environment/* ON_WINDOWS */.M4 ? each.replaceAll('"', '') : each.replace(/\\(.)|["']/g, '$1'));
}
const INCLUDE = /^(?:-I|\/I|-isystem|-iquote|-idirafter|-imsvc|[-/]external:I)(.*)$/;
const LIBRARY_FOLDER = /^(?:-L|[-/]LIBPATH:)(.*)$/;
/** Words that say where a tool writes, or what it records, and not what it reads. */
const NOT_READ = /^-(o$|M[FT]$|f\w+-prefix-map|Wl,-rpath|Wl,-soname|Wl,--out-implib|Wl,--dependency-file)|^\/(Fd|Fo|out:|implib:|pdb:)/;
function mentionsIn(command, tree) {
    const found = { paths: [], programs: [], includeFolders: [], libraryFolders: [], libraries: [] };
    for (const line of command.split('\n')) {
        const folder = workingFolder(line, tree);
        const key = (file) => keyOf(folder, file);
        const words = commandWords(line);
        for (let at = 0; at < words.length; at++) {
            const word = words[at];
            const [include, libraries] = [INCLUDE.exec(word), LIBRARY_FOLDER.exec(word)];
            if (include)
                found.includeFolders.push(key(include[1] || (words[++at] ?? '.')));
            else if (libraries)
                found.libraryFolders.push(key(libraries[1] || (words[++at] ?? '.')));
            else if (/^-l./.test(word))
                found.libraries.push(word.slice(2));
            else if (word === 'cd' || /^-(o|MF|MT)$/.test(word))
                at += /^\/d$/i.test(words[at + 1] ?? '') ? 2 : 1;
            else if (NOT_READ.test(word))
                continue;
            else if ((at === 0 || words[at - 1] === '&&') && /^\w[\w.+-]*$/.test(word))
                found.programs.push(word);
            else {
                const pieces = [word, ...word.split(/[=,;]@?|^@|^-T/)].filter((piece) => /^[^-].*[\w+]\/?$/.test(piece));
                found.paths.push(...new Set(pieces.filter((piece) => external_node_path_default().isAbsolute(piece) || /[./]/.test(piece)).map(key)));
            }
        }
    }
    return found;
}
/** Every file that a link's `-l` options could resolve to. One that appears can change the result too. */
function libraryCandidates({ libraries, libraryFolders }, implicitFolders) {
    const names = libraries.flatMap((name) => name.startsWith(':')
        ? [name.slice(1)]
        : ['so', 'a', 'dylib', 'tbd', 'dll.a'].map((ending) => `lib${name}.${ending}`));
    return [...libraryFolders, ...implicitFolders].flatMap((folder) => names.map((name) => keyOf(folder, name)));
}

;// CONCATENATED MODULE: ./src/cache/scene.ts










const NATIVE = /-m(arch|cpu|tune)=native|[-/]Q?xHost/;
/** What "native" means on this processor, in the compiler's own words. */
async function nativeFingerprint({ build }) {
    const { cxx, c, args } = build.compiler;
    const ask = (...more) => (0,host_process/* capture */.Fg)({
        tool: cxx ?? c ?? 'cc',
        args: [...args, ...more, '-x', 'c', '-E', '-'],
        base: build.environment,
    });
    return (0,digest/* digest */.b)(await Promise.all([
        ask('-march=native', '-###'),
        ask('-march=native', '-dM'),
        ask('-mcpu=native', '-###'),
    ]));
}
const usesNative = (text) => NATIVE.test(text);
function memo(make) {
    const known = new Map();
    return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key);
}
async function readScene(job, workspaceDir, contents, buildDir = job.build.buildDir) {
    const { build, cmake } = job;
    const graph = readGraph(buildDir, (0,cmake_commands/* configOf */.W1)(build), buildDir === build.buildDir ? build.options.targets : undefined);
    if (!graph)
        return undefined;
    const [tree, workspace, project] = [buildDir, workspaceDir, build.projectDir].map((folder) => keyOf(folder, '.'));
    const implicit = (variable) => (0,cache_file/* detected */.Ds)(buildDir, cmake.version, variable).map((folder) => keyOf(tree, folder));
    const [includeFolders, linkFolders] = [
        implicit('IMPLICIT_INCLUDE_DIRECTORIES'),
        implicit('IMPLICIT_LINK_DIRECTORIES'),
    ];
    const produced = new Set(graph.steps.flatMap((step) => (step.kind === 'alias' ? [] : step.outputs)));
    const native = graph.steps.some((step) => usesNative(step.command + (step.script ?? '')))
        ? await nativeFingerprint(job)
        : '';
    // Every link reads the C library and start-up files without naming them.
    const systemLibraries = (0,digest/* digest */.b)(linkFolders.map((folder) => contents.ofSystemFolder(folder, false)));
    const commandDigest = memo((command) => (0,digest/* digest */.b)(command, usesNative(command) && native));
    // The cache key vouches for these, and they are large.
    const tools = new Set([cmake.path, build.compiler.cxx, build.compiler.c].map((tool) => tool && keyOf(tree, tool)));
    const mentions = memo((command) => mentionsIn(command, tree));
    const named = memo((command) => {
        const { paths, programs } = mentions(command);
        const found = programs
            .flatMap((program) => (0,environment/* which */.K7)(program, build.environment) ?? [])
            .map((file) => keyOf(tree, file));
        return [...paths, ...found].filter((file) => !tools.has(file) && !produced.has(file));
    });
    /** A source folder that a script names is read as a whole, as by `copy_directory` or an ExternalProject. */
    const scriptFolders = memo((step) => {
        const external = step.outputs.some((output) => /-stamp\/.*-(configure|build)$/.test(output));
        const candidates = [...named(step.script), ...(external ? [workingFolder(step.script, tree)] : [])];
        const isSource = (folder) => ((0,host_files/* isInside */.FK)(workspace, folder) || (0,host_files/* isInside */.FK)(project, folder)) &&
            !(0,host_files/* isInside */.FK)(folder, project) &&
            !(0,host_files/* isInside */.FK)(folder, tree) &&
            !(0,host_files/* isInside */.FK)(external_node_path_default().posix.dirname(tree), folder) &&
            !(0,host_files/* isInside */.FK)(external_node_path_default().dirname(build.installDir), folder);
        return candidates
            .filter((folder) => isSource(folder) && (0,host_files/* statOf */._N)(folder)?.isDirectory())
            .map((folder) => `${folder}/`);
    });
    const searched = memo((command) => libraryCandidates(mentions(command), linkFolders).filter((file) => !produced.has(file)));
    const includes = memo((command) => [...mentions(command).includeFolders, ...includeFolders]);
    return {
        tree,
        workspace,
        graph,
        produced,
        signatureOf: (step) => (0,digest/* digest */.b)(commandDigest(step.command), step.script && commandDigest(step.script), step.inputs, step.outputs, step.kind === 'link' && systemLibraries),
        namedBy: (step) => step.script
            ? [...named(step.command), ...named(step.script), ...scriptFolders(step)]
            : named(step.command),
        searchedBy: (step) => (step.kind === 'link' ? searched(step.command) : []),
        includeFoldersOf: (step) => includes(step.command),
    };
}

;// CONCATENATED MODULE: ./src/cache/survey.ts






const nameOfFile = (file) => file.slice(file.lastIndexOf('/') + 1);
const folderOfFile = (file) => file.slice(0, file.lastIndexOf('/'));
const probedFiles = (probes) => Object.values(probes)
    .flat()
    .map((name) => `/${name}`);
const fold = (name) => (environment/* ON_WINDOWS */.M4 ? name.toLowerCase() : name);
/** Looks for the files that could answer the same `#include` as one of the given files. */
function findNamesakes(folders, files) {
    const names = new Set();
    const parents = new Set();
    for (const file of files) {
        names.add(fold(nameOfFile(file)));
        parents.add(folderOfFile(file));
    }
    const subfolders = new Set([...parents].flatMap((parent) => parent.split('/').map(fold)));
    const namesakes = [];
    const visited = new Set();
    function visit(folder, links) {
        if (visited.has(folder))
            return;
        visited.add(folder);
        for (const entry of entriesOf(folder)) {
            const name = fold(entry.name);
            if (!entry.isDirectory() && names.has(name))
                namesakes.push(`${folder}/${name}`);
            if (entry.isDirectory() && subfolders.has(name))
                visit(`${folder}/${name}`, links);
            // Links may form a loop.
            else if (entry.isSymbolicLink() && subfolders.has(name) && links < 2)
                visit(`${folder}/${name}`, links + 1);
        }
    }
    for (const folder of folders)
        visit(folder, 0);
    return namesakes;
}
/** The files that a scene's steps depend on, and among them those that a compiler read. */
function filesOf(scene) {
    const files = new Set();
    const headers = new Set();
    const folders = new Set();
    const commands = new Set();
    for (const step of scene.graph.steps) {
        for (const file of step.inputs)
            files.add(file);
        for (const file of scene.graph.readsOf(step) ?? [])
            (step.kind === 'compile' ? headers : files).add(file);
        // MSVC does not count the source among the files that it read.
        if (step.kind === 'compile' && step.inputs[0])
            folders.add(folderOfFile(step.inputs[0]));
        if (!step.script && commands.has(step.command))
            continue;
        commands.add(step.command);
        for (const file of scene.namedBy(step))
            if (file.endsWith('/') || (0,host_files/* statOf */._N)(file)?.isFile())
                files.add(file);
        for (const file of scene.searchedBy(step))
            files.add(file);
        if (step.kind === 'compile')
            for (const folder of scene.includeFoldersOf(step))
                folders.add(folder);
    }
    for (const file of headers) {
        files.add(file);
        folders.add(folderOfFile(file));
    }
    return { files, headers, folders };
}
function survey(scene, contents, more = []) {
    scene.graph.reload();
    const { files, headers, folders } = filesOf(scene);
    for (const file of more)
        files.add(file);
    const inputs = {};
    const probes = {};
    for (const file of files) {
        // An output among the sources is not in the cache, so it is watched like a source.
        if (scene.produced.has(file) && file.startsWith(`${scene.tree}/`))
            continue;
        const content = contents.of(file);
        inputs[file] = [content.hash, content.time];
        if (content.probes && headers.has(file))
            probes[file] = content.probes;
    }
    const namesakes = findNamesakes(folders, [...headers, ...probedFiles(probes)]);
    return { inputs, probes, folders: [...folders], namesakes };
}
/** What the CMake projects inside a tree read from outside it. An ExternalProject never looks at these again. */
async function nestedInputs(job, workspace, contents, files) {
    const tree = keyOf(job.build.buildDir, '.');
    const found = new Set();
    for (const file of files) {
        if (fold(nameOfFile(file)) !== fold('CMakeCache.txt') || file.includes('-subbuild/'))
            continue;
        const folder = external_node_path_default().resolve(job.build.buildDir, external_node_path_default().dirname(file));
        const scene = await readScene(job, workspace, contents, folder);
        for (const input of [...configureInputs(folder), ...(scene ? filesOf(scene).files : [])]) {
            if (!input.startsWith(`${tree}/`) && !/\/share\/cmake-[\d.]+\//.test(input))
                found.add(input);
        }
    }
    return [...found];
}

// EXTERNAL MODULE: ./src/cmake/flag-variables.ts
var flag_variables = __webpack_require__(6653);
// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
;// CONCATENATED MODULE: ./src/pipeline/deps.ts















const DEPS_VERSION = 1;
/** The job that builds a build's dependencies with its flags and tools, if it has any. */
function depsJobOf(job) {
    const { build } = job;
    const [given, installDir] = [(0,spec_options/* textOf */.b6)(build.options, 'deps'), (0,cmake_commands/* depsPrefixOf */.gY)(build)];
    if (!given || !installDir)
        return undefined;
    const candidates = [(0,project/* folderOfProject */.d6)(given), (0,project/* folderOfProject */.d6)(external_node_path_default().resolve(build.projectDir, given))];
    const projectDir = candidates.find((folder) => external_node_fs_default().existsSync(external_node_path_default().join(folder, 'CMakeLists.txt'))) ?? candidates[0];
    (0,project/* requireProject */.LX)(projectDir, 'deps');
    // An ExternalProject gets no variables from its parent, but it does get the environment.
    const { compiler, namesCompiler, toolchain, generator, preset } = build;
    const handedDown = {
        CC: namesCompiler ? compiler.c : undefined,
        CXX: namesCompiler ? compiler.cxx : undefined,
        CMAKE_TOOLCHAIN_FILE: toolchain?.file,
        CMAKE_GENERATOR: generator.name,
        CMAKE_BUILD_TYPE: (0,cmake_commands/* configOf */.W1)(build),
        ...(0,flag_variables/* flagVariables */.Yb)(build).env,
    };
    const env = [
        ...(build.options.env ?? []),
        ...Object.entries(handedDown).flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])),
    ];
    // A preset belongs to the main project, so its variables are passed one by one.
    const inherited = [...(preset?.variables ?? []), `CMAKE_PREFIX_PATH=${(0,host_files/* withSlashes */.sq)(installDir)}`];
    const values = { 'cmake-vars': [...inherited, ...(build.options['cmake-vars'] ?? [])] };
    const variables = (0,flags/* resolveFlags */.o)(values, compiler, {}).variables.filter(({ name }) => !/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE)$/.test(name));
    const options = { ...build.options, env, deps: undefined, targets: undefined };
    const buildDir = (0,cmake_commands/* ownFile */.PV)(build, 'deps', 'build');
    return {
        ...job,
        build: {
            ...build,
            options,
            variables,
            preset: undefined,
            linkFeatures: [],
            projectDir,
            buildDir,
            installDir,
        },
    };
}
function listInstalled(prefix, contents) {
    return Object.fromEntries([...(0,host_files/* walk */.GG)(prefix)].map((file) => {
        const { hash, time } = contents.of(external_node_path_default().join(prefix, file));
        return [file, [hash, time]];
    }));
}
const hashesOf = (installed) => (0,digest/* digest */.b)(Object.entries(installed)
    .map(([file, [hash]]) => [file, hash])
    .sort());
/** Everything that the dependency project and the projects inside it read, and their source folders. */
async function inputsOf(deps, main, contents) {
    const { buildDir, installDir, projectDir } = deps.build;
    const files = [...(0,host_files/* walk */.GG)(buildDir)];
    const homes = files
        .filter((file) => external_node_path_default().basename(file) === 'CMakeCache.txt')
        .flatMap((file) => (0,cache_file/* readCache */.xe)(external_node_path_default().join(buildDir, external_node_path_default().dirname(file))).get('CMAKE_HOME_DIRECTORY')?.value ?? []);
    const folders = [projectDir, ...homes]
        .filter((folder) => !(0,host_files/* isInside */.FK)(folder, main.build.projectDir))
        .map((folder) => `${(0,host_files/* withSlashes */.sq)(folder)}/`);
    const all = [...folders, ...(await nestedInputs(deps, process.cwd(), contents, files))];
    return all.filter((file) => !(0,host_files/* isInside */.FK)(main.build.buildDir, file) && !(0,host_files/* isInside */.FK)(installDir, file));
}
/**
 * Builds and installs the dependencies, unless nothing that they are made from changed. They are then made from
 * nothing, because an ExternalProject does not notice changes by itself.
 */
async function buildDeps(main, deps) {
    const { log } = main;
    const { buildDir, installDir } = deps.build;
    const contents = new Contents();
    const stateFile = (0,cmake_commands/* ownFile */.PV)(main.build, 'deps', 'state.json');
    const stored = (0,host_files/* readJson */.Vh)(stateFile);
    const state = stored?.version === DEPS_VERSION && stored.inputs && stored.installed ? stored : undefined;
    const setup = (0,digest/* digest */.b)((0,configure/* configureFingerprint */.Ll)(deps), (0,configure/* toolsFingerprint */.Oy)(deps));
    // A prefix outside the tree is not cached with it, so the tree keeps a copy.
    const copy = (0,host_files/* isInside */.FK)(main.build.buildDir, installDir) ? undefined : (0,cmake_commands/* ownFile */.PV)(main.build, 'deps', 'copy');
    const copyTree = (from, to) => external_node_fs_default().cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    (0,folders/* requireOurs */.hN)(installDir, 'deps-prefix');
    const changed = Object.entries(state?.inputs ?? {}).find(([file, hash]) => contents.of(file).hash !== hash)?.[0];
    if (state?.setup === setup && !changed) {
        const isWhole = () => hashesOf(listInstalled(installDir, contents)) === hashesOf(state.installed);
        if (copy && external_node_fs_default().existsSync(copy) && !isWhole()) {
            (0,folders/* empty */.Ie)(installDir);
            copyTree(copy, installDir);
        }
        if (isWhole()) {
            log.note('The dependencies are up to date.');
            return { fingerprint: hashesOf(state.installed), rebuilt: false };
        }
    }
    if (state)
        log.note(`Building the dependencies again: ${changed ?? 'their flags, tools or installed files'} changed.`);
    for (const stale of [stateFile, buildDir, ...(copy ? [copy] : [])])
        (0,host_files/* remove */.TF)(stale);
    (0,folders/* empty */.Ie)(installDir);
    await (0,configure/* runConfigure */.w4)(deps);
    await (0,cmake_job/* execute */.g)(log, 'building the dependencies', (0,cmake_commands/* buildCommand */.Oe)(deps));
    if (external_node_fs_default().existsSync(external_node_path_default().join(buildDir, 'cmake_install.cmake')))
        await (0,cmake_job/* execute */.g)(log, 'installing the dependencies', (0,cmake_commands/* installCommand */.Je)(deps));
    // Installing keeps the times of the sources, which say nothing about what the main project must rebuild.
    for (const [file, [hash]] of Object.entries(listInstalled(installDir, contents))) {
        const [before, time = 0] = state?.installed[file] ?? [];
        const full = external_node_path_default().join(installDir, file);
        if (hash && !external_node_fs_default().lstatSync(full).isSymbolicLink())
            contents.retime(full, hash === before ? time : Date.now());
    }
    const installed = listInstalled(installDir, contents);
    if (copy)
        copyTree(installDir, copy);
    const inputs = Object.fromEntries((await inputsOf(deps, main, contents)).map((file) => [file, contents.of(file).hash]));
    (0,host_files/* writeFile */._h)(stateFile, JSON.stringify({ version: DEPS_VERSION, setup, inputs, installed }));
    return { fingerprint: hashesOf(installed), rebuilt: true };
}

;// CONCATENATED MODULE: ./src/pipeline/pipeline.ts










const GOALS = (/* unused pure expression or super */ null && (['configure', 'build', 'install']));
/** Builds, and tells whether there was anything to do. */
async function runBuild(job) {
    const output = await (0,cmake_job/* execute */.g)(job.log, 'the build', (0,cmake_commands/* buildCommand */.Oe)(job));
    return output
        .split('\n')
        .some((line) => line.trim() && !/no work to do|(Built|dependencies of) target /.test(line));
}
/** Keeps a tree that stays where it is. The build system's own view of what changed is enough there. */
function inPlace(job, options) {
    let rebuilt = false;
    return {
        open: () => (0,configure/* retool */.mt)(job),
        configure: (deps) => (0,configure/* configureInPlace */.t1)(job, { ...options, deps: deps?.fingerprint }),
        build: async () => void (rebuilt = await runBuild(job)),
        installMode: () => (rebuilt ? 'rebuilt' : 'unchanged'),
    };
}
/** Takes one build through its phases: dependencies, configure, build, test, install, package and `run`. */
async function runPipeline(job, goal, keeper, results, then) {
    const { build, log } = job;
    (0,configure/* checkJob */.ej)(job);
    const depsJob = depsJobOf(job);
    await (0,folders/* withLock */.kK)(build.buildDir, async () => {
        (0,tree/* claimTree */.H0)(build.buildDir);
        await keeper.open();
        if (depsJob)
            await keeper.widen?.();
        const deps = depsJob && (await log.phase('deps', () => buildDeps(job, depsJob)));
        await log.phase('configure', () => keeper.configure(deps));
        if (goal !== 'configure') {
            await keeper.widen?.();
            await log.phase('build', () => keeper.build());
        }
        await keeper.close?.();
        if (goal !== 'configure' && (0,spec_options/* isOn */.Mp)(build.options, 'test')) {
            await log.phase('test', () => test(job, (report) => (results.tests = report)));
        }
        if (goal === 'install') {
            await log.phase('install', () => install(job, keeper.installMode()));
            results.installed = true;
        }
        if (goal !== 'configure' && build.options.package?.length) {
            results.packages = await log.phase('package', () => makePackages(job));
        }
        const line = (0,spec_options/* textOf */.b6)(build.options, 'run');
        if (line)
            await log.phase('run', () => (0,cmake_job/* execute */.g)(log, 'the command', (0,cmake_commands/* userCommand */.L_)(build, [line], build.buildDir)));
        await then?.();
    });
}
/** The commands that take a build to its goal from nothing, for `--dry-run`. */
function commandsOf(job, goal) {
    const { build, cmake } = job;
    const configure = (each) => {
        const command = (0,cmake_commands/* configureCommand */.G8)(each);
        const copy = { tool: cmake.path, args: ['-E', 'copy', cmake_commands/* HOOK_SOURCE */.ij, (0,cmake_commands/* ownFile */.PV)(each.build, 'hook.cmake')] };
        return command.args.some((arg) => arg.endsWith('/hook.cmake')) ? [copy, command] : [command];
    };
    const deps = depsJobOf(job);
    const commands = [
        ...(deps ? [...configure(deps), (0,cmake_commands/* buildCommand */.Oe)(deps), (0,cmake_commands/* installCommand */.Je)(deps)] : []),
        ...configure(job),
    ];
    if (goal !== 'configure')
        commands.push((0,cmake_commands/* buildCommand */.Oe)(job));
    if (goal !== 'configure' && (0,spec_options/* isOn */.Mp)(build.options, 'test'))
        commands.push((0,cmake_commands/* testCommand */.ed)(job));
    if (goal === 'install')
        commands.push((0,cmake_commands/* installCommand */.Je)(job));
    if (goal !== 'configure' && build.options.package?.length)
        commands.push((0,cmake_commands/* packageCommand */.cr)(job));
    const line = (0,spec_options/* textOf */.b6)(build.options, 'run');
    return line ? [...commands, (0,cmake_commands/* userCommand */.L_)(build, [line], build.buildDir)] : commands;
}


/***/ }),

/***/ 6403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ storeBuilds),
/* harmony export */   QF: () => (/* binding */ loadBuilds)
/* harmony export */ });
/* unused harmony exports ENTRY_VERSION, readEntry */
/* harmony import */ var _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2272);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7800);
/* harmony import */ var _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9043);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9891);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3665);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5);
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2613);







const ENTRY_VERSION = 1;
const STORED_OPTIONS = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsIn */ .Im)('flags', 'project', 'action');
const unlessEmpty = (value) => (Object.keys(value).length > 0 ? value : undefined);
function storeBuilds({ options, aliases, combinations }) {
    const builds = combinations.map((combination) => {
        const { items, implied } = combination;
        return {
            ...Object.fromEntries(_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.map((of) => [of, items[of].name])),
            compiler_value: items.compiler.value === items.compiler.name ? undefined : items.compiler.value,
            implied: unlessEmpty(implied.filter((of) => of !== 'variant')),
            flags: unlessEmpty((0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .itemFlags */ .nX)(combination)),
        };
    });
    const used = [options, ...builds.map((build) => build.flags)].flatMap((flags) => [flags?.cflags, flags?.cxxflags].flat());
    return {
        version: ENTRY_VERSION,
        options: unlessEmpty((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .pickValues */ .ME)(options, STORED_OPTIONS)),
        aliases: unlessEmpty(Object.fromEntries(Object.entries(aliases).filter(([name]) => used.includes(name)))),
        builds,
    };
}
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isTexts = (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && !each.includes('\0'));
/** Checks and reads what `storeBuilds` wrote. Nothing in it is trusted: its names become folders. */
function loadBuilds(stored, source) {
    const damaged = (what) => {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`the description of the builds is damaged (${what}). Use it just as cmany wrote it.`, { source });
    };
    const record = (value, what) => (isRecord(value) ? value : damaged(what));
    function valuesOf(value, among) {
        const values = record(value ?? {}, 'options');
        for (const [key, list] of Object.entries(values)) {
            const option = among.find((name) => name === key) ?? damaged(`unknown option "${key}"`);
            const { kind, choices } = _spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw[option];
            if (!isTexts(list) || ((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isSingle */ .vX)(option) && (list.length !== 1 || !list[0])))
                damaged(option);
            if ((kind === 'variables' || kind === 'pairs') && !list.every((each) => _spec_values_js__WEBPACK_IMPORTED_MODULE_5__/* .VARIABLE */ .TZ.test(each)))
                damaged(option);
            if (choices || kind === 'number' || kind === 'switch')
                values[key] = (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_5__/* .readValues */ .N$)(option, list[0], { source });
        }
        return values;
    }
    function combinationOf(value) {
        const build = record(value, 'builds');
        const itemOf = (of) => {
            const name = build[of];
            return typeof name === 'string' && (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isSafeName */ .TE)(name) && name.length <= _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nameLength
                ? (0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .bareItem */ .YC)(name)
                : damaged(of);
        };
        const items = Object.fromEntries(_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.map((of) => [of, itemOf(of)]));
        const compiler = [build.compiler_value ?? items.compiler.name];
        items.compiler.value = isTexts(compiler) ? compiler[0] : damaged('compiler_value');
        items.variant.flags = valuesOf(build.flags, (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsIn */ .Im)('flags'));
        const implied = build.implied ?? [];
        if (!isTexts(implied))
            damaged('implied');
        return { name: (0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .buildName */ .AL)(items), items, implied: _spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.filter((of) => implied.includes(of)) };
    }
    const { version, options, aliases = {}, builds } = record(stored, 'not an object');
    if (typeof version === 'number' && version > ENTRY_VERSION) {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`a newer release wrote this (format ${version}). Use the same release everywhere.`, {
            source,
        });
    }
    if (version !== ENTRY_VERSION)
        damaged('version');
    if (!Array.isArray(builds) || builds.length === 0)
        damaged('builds');
    for (const alias of Object.values(record(aliases, 'aliases'))) {
        const isKnown = (compiler) => _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .ALIAS_COMPILERS */ .OH.some((each) => each === compiler);
        if (!Object.entries(record(alias, 'aliases')).every(([key, flags]) => isKnown(key) && isTexts(flags)))
            damaged('aliases');
    }
    return {
        options: valuesOf(options, STORED_OPTIONS),
        aliases: aliases,
        combinations: builds.map(combinationOf),
    };
}
/** Reads the `matrix` input. A matrix without the key `cmany` is somebody else's, and gives undefined. */
function readEntry(text) {
    let entry;
    try {
        entry = JSON.parse(text || 'null');
    }
    catch {
        throw new InputError('this is not JSON. Leave the input out, or pass ${{ toJSON(matrix) }}.', {
            source: 'matrix',
            text,
        });
    }
    return isRecord(entry) && 'cmany' in entry ? loadBuilds(entry.cmany, 'matrix') : undefined;
}


/***/ })

};
;