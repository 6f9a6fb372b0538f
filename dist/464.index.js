export const id = 464;
export const ids = [464];
export const modules = {

/***/ 24464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(17800);
;// CONCATENATED MODULE: ./src/host/files.ts




/** The folder, in a build tree and beside it, that holds our own files. */
const files_OWN_FOLDER = '.cmany';
/** Like `fs.stat`, with undefined for anything that cannot be looked at. */
function statOf(file, follow = true) {
    try {
        return (follow ? (external_node_fs_default()).statSync : (external_node_fs_default()).lstatSync)(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function entriesOf(folder) {
    return statOf(folder)?.isDirectory()
        ? (attempt(() => external_node_fs_default().readdirSync(folder, { withFileTypes: true })) ?? [])
        : [];
}
const readText = (file) => attempt(() => external_node_fs_default().readFileSync(file, 'utf8'));
const files_readJson = (file) => attempt(() => JSON.parse(external_node_fs_default().readFileSync(file, 'utf8')));
const realPath = (file) => attempt(() => external_node_fs_default().realpathSync.native(file));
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
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
    const draft = `${file}.${process.pid}.tmp`;
    try {
        external_node_fs_default().writeFileSync(draft, content);
        external_node_fs_default().renameSync(draft, file);
    }
    finally {
        files_remove(draft);
    }
}
/** Removes a file or a folder. It never follows a link. */
function files_remove(target) {
    external_node_fs_default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The lines of a file that may be too large for one string. */
function* linesOf(file) {
    const descriptor = external_node_fs_default().openSync(file, 'r');
    try {
        const chunk = Buffer.allocUnsafe(1 << 20);
        let rest = Buffer.alloc(0);
        for (let size; (size = external_node_fs_default().readSync(descriptor, chunk)) > 0;) {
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
        external_node_fs_default().closeSync(descriptor);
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
    const relative = external_node_path_default().relative(folder, file);
    return relative !== '..' && !relative.startsWith(`..${(external_node_path_default()).sep}`) && !external_node_path_default().isAbsolute(relative);
}
/** A path as CMake writes it. */
const withSlashes = (file) => ((external_node_path_default()).sep === '/' ? file : file.replaceAll('\\', '/'));
const expandHome = (file) => file.replace(/^~(?=[/\\])/, () => external_node_os_default().homedir());
async function inTemporaryFolder(work) {
    const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(process.env.RUNNER_TEMP ?? external_node_os_default().tmpdir(), 'cmany-'));
    try {
        return await work(folder);
    }
    finally {
        files_remove(folder);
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
    if (error instanceof errors/* UserError */.yo)
        return error.message;
    const fix = SYSTEM_ERRORS[error.code ?? ''];
    if (fix)
        return `${(0,errors/* messageOf */.bD)(error)}. ${fix}`;
    return `this is a bug in cmany; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
}

// EXTERNAL MODULE: ./src/host/signals.ts
var signals = __webpack_require__(35467);
// EXTERNAL MODULE: ./src/host/process.ts
var host_process = __webpack_require__(17439);
;// CONCATENATED MODULE: ./src/cmake/job.ts


/** A tool failed. Its output is already in the log. */
class BuildError extends errors/* UserError */.yo {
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
async function job_execute(log, what, command) {
    log.command(command);
    let tail = '';
    const status = await (0,host_process/* run */.eF)(command, (text) => {
        tail = (tail + text).slice(-TAIL);
        log.output(text);
    });
    if (status === 0)
        return tail;
    const cause = status === null ? 'was killed by a signal' : `failed with exit status ${status}`;
    const hint = HINTS.find(([symptom]) => symptom.test(tail))?.[1];
    throw new BuildError(`${what} ${cause}.${hint ? ` ${hint}` : ''}`, tail);
}

// EXTERNAL MODULE: ./src/host/environment.ts
var host_environment = __webpack_require__(94743);
;// CONCATENATED MODULE: ./src/host/package.ts


/** A file that is shipped with the running bundle, by its path from the bundle's folder. */
function shippedFile(relative) {
    const entry = process.argv[1];
    return external_node_path_default().resolve(external_node_path_default().dirname(realPath(entry) ?? entry), relative);
}
/** The command line is bundled into `dist/cli`. */
function version() {
    return (readJson(shippedFile('../../package.json'))?.version ?? 'unknown');
}

// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(23665);
// EXTERNAL MODULE: ./src/spec/values.ts
var spec_values = __webpack_require__(60005);
;// CONCATENATED MODULE: ./src/toolchain/cmake-tool.ts





const OLDEST = '3.16';
const known = new Map();
function atLeast(cmake, version) {
    const rank = (text) => {
        const [major = 0, minor = 0] = text.split('.').map(Number);
        return major * 1000 + minor;
    };
    return rank(cmake.version) >= rank(version);
}
function requireVersion(cmake, version, feature) {
    if (atLeast(cmake, version))
        return;
    throw new errors/* InputError */.dz(`${feature} needs CMake ${version} or later, and ${cmake.path} is ${cmake.version}. Update CMake.`);
}
async function probe(tool, base) {
    const { stdout, stderr } = await (0,host_process/* capture */.Fg)({ tool, args: ['-E', 'capabilities'], base });
    const said = attempt(() => JSON.parse(stdout));
    if (!said)
        throw new errors/* InputError */.dz(`${tool} does not work. Install CMake ${OLDEST} or later. It said: ${stderr.trim()}`);
    const cmake = {
        path: tool,
        version: said.version.string,
        generators: said.generators.map(({ name }) => name),
    };
    requireVersion(cmake, OLDEST, 'cmany');
    return cmake;
}
function findCMake(env) {
    const tool = (0,host_environment/* which */.K7)('cmake', env);
    if (!tool) {
        const tools = (0,host_environment/* programsLike */.Bb)(/^(cmake.*|ninja|make|g\+\+|clang\+\+)$/, env);
        const present = `PATH has ${(0,errors/* listSome */.XT)(tools) || 'no build tools'}, in ${(0,host_environment/* lookUp */.TE)(env, 'PATH')}`;
        throw new errors/* InputError */.dz(`CMake was not found. Install ${OLDEST} or later (setup: true does). ${present}.`);
    }
    if (!known.has(tool))
        known.set(tool, probe(tool, env));
    return known.get(tool);
}
/** The ctest or cpack of the same release. */
function companion(cmake, name, env) {
    const beside = (file) => (0,host_environment/* which */.K7)(external_node_path_default().join(external_node_path_default().dirname(file), name), env);
    const tool = beside(cmake.path) ?? beside(realPath(cmake.path) ?? cmake.path) ?? (0,host_environment/* which */.K7)(name, env);
    if (!tool)
        throw new errors/* InputError */.dz(`${name} was not found beside ${cmake.path}. Install the whole of CMake.`);
    return tool;
}
function requireGenerator(cmake, generator) {
    if (cmake.generators.includes(generator))
        return;
    const choices = ` It has ${cmake.generators.join(', ')}.`;
    const hint = generator.startsWith('Visual Studio') ? choices : (0,errors/* suggest */.ZA)(generator, cmake.generators, choices);
    throw new errors/* InputError */.dz(`CMake ${cmake.version} on this machine has no generator "${generator}".${hint}`);
}
const isMultiConfig = (generator) => /^(Visual Studio|Xcode|Ninja Multi-Config)/.test(generator);

// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(49043);
;// CONCATENATED MODULE: ./src/spec/presets.ts



const PRESET_FILES = ['CMakePresets.json', 'CMakeUserPresets.json'];
const isObject = (value) => typeof value === 'object' && !!value && !Array.isArray(value);
function parseFile(text, file) {
    const fail = (cause, line) => {
        throw new errors/* InputError */.dz(cause, { source: external_node_path_default().basename(file), line });
    };
    if (!text.trim())
        fail('the file is empty. Delete it, or write {"version": 3} in it.');
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        const position = /position (\d+)/.exec((0,errors/* messageOf */.bD)(error))?.[1];
        const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
        fail(`this is not valid JSON (${(0,errors/* messageOf */.bD)(error)}). Presets allow no comments and no trailing commas.`, line);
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
        sourceParentDir: external_node_path_default().dirname(scope.sourceDir),
        sourceDirName: external_node_path_default().basename(scope.sourceDir),
        presetName: preset.name,
        generator: preset.generator ?? '',
        hostSystemName: scope.hostSystemName,
        fileDir: external_node_path_default().dirname(preset.file),
        dollar: '$',
        pathListSep: scope.hostSystemName === 'Windows' ? ';' : ':',
    };
    const expand = (value, open) => value.replace(/\$(env|penv|)\{([^}]*)\}/g, (macro, space, name) => {
        if (--budget.left < 0 || (space === 'env' && open.includes(name))) {
            const cause = `the environment of preset "${preset.name}" refers to itself`;
            throw new errors/* InputError */.dz(`${cause}. Use $penv{${name}} for the outer value.`, {
                source: external_node_path_default().basename(preset.file),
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
                throw new errors/* InputError */.dz(`the included file ${file} does not exist.`, { source: includer });
            return;
        }
        const { include, presets } = parseFile(text, file);
        for (const other of include) {
            const expanded = expandMacros(other, scope, { name: '', file });
            visit(external_node_path_default().resolve(external_node_path_default().dirname(file), expanded), external_node_path_default().basename(file));
        }
        for (const preset of presets)
            declared.set(preset.name, preset);
    }
    for (const name of PRESET_FILES)
        visit(external_node_path_default().join(scope.sourceDir, name));
    const resolved = new Map();
    function resolve(preset, chain) {
        const known = resolved.get(preset.name);
        if (known)
            return known;
        const place = { source: external_node_path_default().basename(preset.file), text: preset.name };
        if (chain.includes(preset.name) || chain.length > limits/* LIMITS */.b.inheritanceDepth) {
            throw new errors/* InputError */.dz('"inherits" forms a cycle. Remove one of its links.', place);
        }
        const parents = [preset.inherits ?? []].flat().map((name) => {
            const parent = declared.get(name);
            if (parent)
                return resolve(parent, [...chain, preset.name]);
            throw new errors/* InputError */.dz(`no preset is named "${name}".${(0,errors/* suggest */.ZA)(String(name), [...declared.keys()])}`, place);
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
    const hint = visible.length > 0 ? (0,errors/* suggest */.ZA)(name, visible) : none;
    throw new errors/* InputError */.dz(`there is no visible configure preset "${name}".${hint}`, { source: PRESET_FILES[0] });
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

// EXTERNAL MODULE: ./src/spec/names.ts
var spec_names = __webpack_require__(49891);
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
        const named = byName.get(name) ?? byName.get((0,spec_names/* canonical */.$N)('build_type', name)) ?? [];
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
var spec_items = __webpack_require__(2147);
;// CONCATENATED MODULE: ./src/spec/visual-studio.ts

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
        throw new errors/* InputError */.dz(`"${alias}" is not a Visual Studio: ${why}`, place);
    };
    const [, year, word, suffix, number, flavour] = GRAMMAR.exec(alias.toLowerCase()) ?? [];
    if (!year)
        fail('write <version>[_<architecture>][_<toolset>], in that order, as in vs2022_64_v142.');
    const version = VERSIONS.find((each) => each.year === Number(year));
    if (!version)
        fail(`there is no version ${year}.${(0,errors/* suggest */.ZA)('', VERSIONS.map((each) => `vs${each.year}`))}`);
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

;// CONCATENATED MODULE: ./src/spec/spec.ts







const isRule = (part) => 'option' in part && spec_options/* OPTIONS */.lw[part.option].group === 'rules';
function declare(of, { typed, parts, place }, aliases) {
    let value = of === 'build_type' ? (0,spec_names/* canonical */.$N)(of, typed) : typed;
    let name = value;
    if (of === 'compiler') {
        name = parseVisualStudio(typed, place)?.name ?? (0,spec_names/* fileName */.Md)(typed);
        if (/[/\\]/.test(typed))
            value = (0,spec_values/* relativeToPlace */.Vj)(typed, place);
    }
    (0,spec_names/* checkName */.I3)(name, place);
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
const keyOf = (item) => `${item.of} ${(0,spec_names/* canonical */.$N)(item.of, item.value)}`;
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

;// CONCATENATED MODULE: ./src/host/project.ts










const CONFIG_FILES = ['cmany.yml', 'cmany.yaml', '.cmany.yml'];
function encodingOf(bytes) {
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0))
        return 'utf-16le';
    return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]) ? 'utf-16be' : 'utf-8';
}
/** Reads a file that a person wrote: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends. */
function readUserFile(file) {
    const stats = statOf(file);
    if (!stats?.isFile())
        return undefined;
    const source = external_node_path_default().relative('.', file);
    if (stats.size > limits/* LIMITS */.b.fileBytes) {
        throw new errors/* InputError */.dz(`the file has ${stats.size} bytes, and the limit is ${limits/* LIMITS */.b.fileBytes}. Shorten it.`, { source });
    }
    const bytes = external_node_fs_default().readFileSync(file);
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n?/g, '\n');
    const lines = text.split('\n');
    const bad = lines.findIndex((line) => /^[^#]*[\ufffd\0]/.test(line));
    if (bad < 0)
        return text;
    throw new errors/* InputError */.dz('this is not UTF-8 or UTF-16 text. Save the file as UTF-8.', {
        source,
        line: bad + 1,
        text: lines[bad],
    });
}
/** A project is named by its folder or by its CMakeLists.txt. */
function folderOfProject(given) {
    const full = external_node_path_default().resolve(expandHome(given));
    return external_node_path_default().basename(full) === 'CMakeLists.txt' ? external_node_path_default().dirname(full) : full;
}
const projectDirOf = (options) => folderOfProject((0,spec_options/* textOf */.b6)(options, 'project-dir') ?? '.');
function describeFolder(folder) {
    if (!statOf(folder)?.isDirectory())
        return `${folder} is not a folder.`;
    const names = entriesOf(folder).map((entry) => entry.name);
    return names.length > 0 ? `${folder} holds ${(0,errors/* listSome */.XT)(names)}.` : `${folder} is empty.`;
}
function requireProject(folder, option) {
    const isProject = (candidate) => external_node_fs_default().existsSync(external_node_path_default().join(candidate, 'CMakeLists.txt'));
    if (isProject(folder))
        return;
    const below = entriesOf(folder).find((entry) => isProject(external_node_path_default().join(folder, entry.name)));
    const fix = below
        ? `Did you mean ${option} ${external_node_path_default().relative('.', external_node_path_default().join(folder, below.name))}?`
        : `Check the sources out first, or set ${option}.`;
    throw new errors/* InputError */.dz(`there is no CMakeLists.txt: ${describeFolder(folder)} ${fix}`);
}
function presetsOf(projectDir) {
    const scope = (system) => ({
        sourceDir: withSlashes(projectDir),
        hostSystemName: { mac: 'Darwin', ios: 'Darwin', windows: 'Windows' }[system] ?? 'Linux',
        env: (0,host_environment/* inheritedEnvironment */.aJ)(),
    });
    let presets;
    return { scope, load: () => (presets ??= loadPresets(scope(host_environment/* HOST */.jg.system), readUserFile)) };
}
/** The spec of the project's `cmany.yml`, then any `--config-file`, then the given settings. */
async function loadSpec(settings, useDefaultConfig = true) {
    const given = (name) => settings
        .filter(({ option }) => option === name)
        .flatMap(({ text, place }) => (0,spec_values/* readValues */.N$)(name, text, place));
    const files = given('config-file').map(expandHome);
    if (useDefaultConfig &&
        !(0,spec_options/* isOn */.Mp)({ 'no-default-config': given('no-default-config').slice(-1) }, 'no-default-config')) {
        const folder = folderOfProject(given('project-dir').at(-1) ?? '.');
        const own = CONFIG_FILES.map((name) => external_node_path_default().join(folder, name)).find((file) => external_node_fs_default().existsSync(file));
        if (own && !files.some((file) => external_node_path_default().resolve(file) === own))
            files.unshift(own);
    }
    const layers = [];
    for (const file of files) {
        const text = readUserFile(file);
        if (text === undefined) {
            throw new errors/* InputError */.dz(`there is no such file: ${describeFolder(external_node_path_default().dirname(file))}`, {
                source: '--config-file',
                text: file,
            });
        }
        const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(560)]).then(__webpack_require__.bind(__webpack_require__, 15560)); // most runs need no YAML parser
        const source = withSlashes(external_node_path_default().relative('.', file));
        const base = external_node_path_default().posix.dirname(source);
        layers.push(parseConfig(text, { source, base: base === '.' ? undefined : base }));
    }
    return buildSpec([...layers, { settings }]);
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
var external_node_vm_default = /*#__PURE__*/__webpack_require__.n(external_node_vm_);
;// CONCATENATED MODULE: ./src/plan/pattern.ts



const PYTHON = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '++': '\\+\\+', '{,': '{0,' };
/** Translates a Python regular expression, in which `++` is literal text, as in `g++`. */
function compilePattern(pattern, place) {
    if (pattern.length > limits/* LIMITS */.b.patternLength) {
        throw new errors/* InputError */.dz(`a pattern has at most ${limits/* LIMITS */.b.patternLength} characters. Split it with commas.`, place);
    }
    const [prefix = '', flags = ''] = /^\(\?([aiLmsux]+)\)/.exec(pattern) ?? [];
    const syntax = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\+\+|\{,(?=\d)|\s|#.*/g;
    const source = pattern.slice(prefix.length).replace(syntax, (token, group) => {
        if (group)
            return `\\k<${group}>`;
        if (token.startsWith('(?#') || (flags.includes('x') && /^[\s#]/.test(token)))
            return '';
        return PYTHON[token] ?? token.replace(/^(\[\^?)\]/, '$1\\]');
    });
    try {
        return new RegExp(source, flags.includes('i') ? 'i' : '');
    }
    catch (error) {
        const cause = (0,errors/* messageOf */.bD)(error).split(': ').at(-1)?.toLowerCase();
        const fix = pattern.startsWith('*')
            ? 'Write .* for "anything".'
            : 'Put \\ before a character meant literally.';
        throw new errors/* InputError */.dz(`"${pattern}" is not a regular expression: ${cause}. ${fix}`, place);
    }
}
const sandbox = {};
/** For each subject, whether the pattern is found in one of its spellings. Endless backtracking is an error. */
function search(pattern, subjects, place) {
    const regex = compilePattern(pattern, place);
    sandbox.work = () => subjects.map((spellings) => spellings.some((name) => regex.test(name)));
    // Only a script can be stopped in the middle of a match.
    const timeout = limits/* LIMITS */.b.patternMilliseconds + Math.ceil(subjects.length / 500);
    try {
        return external_node_vm_default().runInContext('work()', external_node_vm_default().createContext(sandbox), { timeout });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new errors/* InputError */.dz(`"${pattern}" backtracks without end. Remove nested repeats such as (a+)*.`, place);
    }
}

;// CONCATENATED MODULE: ./src/plan/presets.ts




function holds(condition, scope, preset) {
    if (condition === undefined || condition === null)
        return true;
    if (typeof condition === 'boolean')
        return condition;
    const place = { source: 'CMakePresets.json', text: preset.name };
    const text = (value) => expandMacros(String(value), scope, preset);
    const list = (value) => (Array.isArray(value) ? value : []);
    const nested = (inner) => holds(inner, scope, preset);
    const { type } = condition;
    switch (type) {
        case 'const':
            return condition.value === true;
        case 'equals':
        case 'notEquals':
            return (text(condition.lhs) === text(condition.rhs)) === (type === 'equals');
        case 'inList':
        case 'notInList':
            return list(condition.list).map(text).includes(text(condition.string)) === (type === 'inList');
        case 'matches':
        case 'notMatches':
            return search(text(condition.regex), [[text(condition.string)]], place)[0] === (type === 'matches');
        case 'anyOf':
            return list(condition.conditions).some(nested);
        case 'allOf':
            return list(condition.conditions).every(nested);
        case 'not':
            return !nested(condition.condition);
        default:
            throw new errors/* InputError */.dz(`"${type}" is not a type of condition. See cmake-presets(7).`, place);
    }
}
function presetFacts(source, name, system) {
    const preset = requirePreset(source.load(), name);
    const scope = source.scope(system);
    const variables = presetVariables(preset, scope);
    const environment = presetEnvironment(preset, scope);
    const buildType = variables.get('CMAKE_BUILD_TYPE');
    return {
        enabled: holds(preset.condition, scope, preset),
        buildType: buildType && (0,spec_names/* isSafeName */.TE)(buildType) ? (0,spec_names/* canonical */.$N)('build_type', buildType) : undefined,
        compiler: variables.get('CMAKE_CXX_COMPILER') ?? environment.CXX ?? variables.get('CMAKE_C_COMPILER'),
        toolchain: variables.has('CMAKE_TOOLCHAIN_FILE'),
    };
}
/** The spec's variants, followed by one for each preset that `presets` names. */
function variantsWithPresets(spec, source) {
    const wanted = spec.options.presets;
    if (!wanted)
        return spec.items.variant;
    const all = wanted.length === 1 && wanted[0] === 'all';
    const names = all ? visiblePresets(source.load()) : [...new Set(wanted)];
    if (names.length === 0)
        requirePreset(source.load(), 'all');
    const variants = names.map((preset) => {
        const name = preset.replace(/[^\p{L}\p{M}\p{N}_.+-]+/gu, '_');
        (0,spec_names/* checkName */.I3)(name, { source: 'presets', text: preset });
        return { value: name, name, flags: { preset: [preset] }, rules: [] };
    });
    return [...spec.items.variant, ...variants];
}

;// CONCATENATED MODULE: ./src/plan/combine.ts






const bareItem = (value, name = value) => ({ value, name, flags: {}, rules: [] });
function buildName(items, compiler = items.compiler.name) {
    const variant = items.variant.name === 'none' ? '' : `-${items.variant.name}`;
    return `${items.system.name}-${items.architecture.name}-${compiler}-${items.build_type.name}${variant}`;
}
/** The items' flags, in the order in which they apply. */
function itemFlags({ items }) {
    return (0,spec_options/* mergeValues */.D3)(...spec_options/* ITEM_CLASSES */.v9.map((of) => items[of].flags));
}
/** The value of an option that a later item replaces, without merging all the flags. */
function lastValue(items, options, name) {
    return items.findLast((item) => item?.flags[name])?.flags[name] ?? options[name];
}
function isWindowsCompiler(compiler) {
    return /^(vs\d{4}|(msvc|cl|clang-cl(-\d+)?)$)/i.test(compiler);
}
function checkCount(lists) {
    const sizes = lists.map((list) => Math.max(list.length, 1));
    const count = sizes.reduce((product, size) => product * size);
    if (count <= limits/* LIMITS */.b.combinations)
        return;
    const cause = `the items make ${count} combinations (${sizes.join(' × ')}), and the limit is ${limits/* LIMITS */.b.combinations}`;
    throw new errors/* InputError */.dz(`${cause}. List fewer items; rules apply only after combining.`);
}
function* product(lists, chosen = []) {
    const list = lists[chosen.length];
    if (!list)
        yield chosen;
    else
        for (const item of list.length > 0 ? list : [undefined])
            yield* product(lists, [...chosen, item]);
}
function memoized(make) {
    const known = new Map();
    return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key);
}
/** Every combination of the spec's items, in the order system, architecture, compiler, build type, variant. */
function combine(spec, defaults) {
    const lists = spec_options/* ITEM_CLASSES */.v9.map((of) => of === 'variant' ? variantsWithPresets(spec, defaults.presets) : spec.items[of]);
    checkCount(lists);
    const implied = spec_options/* ITEM_CLASSES */.v9.filter((_, at) => lists[at].length === 0);
    const bare = memoized(bareItem);
    const visualStudio = memoized((compiler) => parseVisualStudio(compiler));
    const factsOf = memoized((system) => memoized((name) => presetFacts(defaults.presets, name, system)));
    const combinations = [];
    for (const given of product(lists)) {
        const [system, architecture, compiler, buildType, variant] = given;
        const studio = visualStudio(compiler?.value ?? '');
        const windowsOnly = compiler !== undefined && isWindowsCompiler(compiler.name);
        const systemItem = system ?? bare(windowsOnly ? 'windows' : defaults.system);
        const target = (0,spec_names/* canonical */.$N)('system', systemItem.name);
        const presetName = (0,spec_options/* textOf */.b6)({ preset: lastValue(given, spec.options, 'preset') }, 'preset');
        const preset = presetName ? factsOf(target)(presetName) : undefined;
        const presetCompiler = (0,spec_names/* fileName */.Md)(preset?.compiler ?? '');
        const items = {
            system: systemItem,
            architecture: architecture ?? bare(studio?.architecture ?? defaults.architecture(target)),
            compiler: compiler ?? ((0,spec_names/* isSafeName */.TE)(presetCompiler) ? bareItem('default', presetCompiler) : bare('default')),
            build_type: buildType ?? bare(preset?.buildType ?? 'Release'),
            variant: variant ?? bare('none'),
        };
        const processor = (0,spec_names/* canonical */.$N)('architecture', items.architecture.name);
        let impossible;
        if (preset && !preset.enabled) {
            impossible = `the condition of preset ${presetName} does not hold on ${systemItem.name}`;
        }
        else if (windowsOnly && target !== 'windows' && (studio || /^(linux|mac|ios|android)$/.test(target))) {
            impossible = `${compiler.name} builds only for windows`;
        }
        else if (studio?.architecture && studio.architecture !== processor) {
            impossible = `${compiler?.value} builds for ${studio.architecture}`;
        }
        else if (studio && !platformOf(studio.year, processor) && !lastValue(given, spec.options, 'platform')) {
            impossible = `${studio.name} cannot build for ${items.architecture.name}`;
        }
        combinations.push({
            name: buildName(items),
            items,
            implied,
            impossible,
            presetToolchain: preset?.toolchain,
        });
    }
    return combinations;
}

// EXTERNAL MODULE: ./src/spec/tokens.ts
var spec_tokens = __webpack_require__(11705);
;// CONCATENATED MODULE: ./src/toolchain/identify.ts

/** The first macro that a compiler defines decides. */
const SYSTEMS = {
    _WIN32: 'windows',
    __APPLE__: 'mac',
    __ANDROID__: 'android',
    __linux__: 'linux',
    __FreeBSD__: 'freebsd',
};
// prettier-ignore
const ARCHITECTURES = {
    __aarch64__: 'arm64', _M_ARM64: 'arm64', __x86_64__: 'x86_64', _M_X64: 'x86_64', __i386__: 'x86', _M_IX86: 'x86',
    __arm__: 'arm', _M_ARM: 'arm', __riscv: 'riscv64', __powerpc64__: 'ppc64le', __s390x__: 's390x',
};
/** cl cannot list its macros, so it is asked for these. */
const CL_MACROS = [
    '_MSC_VER',
    '__clang_major__',
    '__clang_minor__',
    '_WIN32',
    ...Object.keys(ARCHITECTURES),
];
/** Tells a compiler by its predefined macros. Clang and Intel also claim to be GCC, so they come first. */
function identify(macros, takesClFlags) {
    const number = (name) => Number(macros.get(name) ?? 0);
    const first = (table) => Object.entries(table).find(([name]) => macros.has(name))?.[1] ?? 'unknown';
    const is = (family, major, minor) => ({
        family,
        version: [Math.floor(major), Math.floor(minor)],
        target: { system: first(SYSTEMS), architecture: first(ARCHITECTURES) },
    });
    const [llvm, classic, msvc] = ['__INTEL_LLVM_COMPILER', '__INTEL_COMPILER', '_MSC_VER'].map(number);
    if (llvm)
        return llvm > 1e6
            ? is('intel', llvm / 1e4, (llvm / 100) % 100)
            : is('intel', llvm / 100, (llvm / 10) % 10);
    if (classic > 2020)
        return is('intel', classic, number('__INTEL_COMPILER_UPDATE'));
    if (classic)
        return is('intel', classic / 100, (classic / 10) % 10);
    if (macros.has('__clang_major__')) {
        const family = takesClFlags ? 'clang-cl' : macros.has('__apple_build_version__') ? 'apple-clang' : 'clang';
        return is(family, number('__clang_major__'), number('__clang_minor__'));
    }
    if (msvc)
        return is('msvc', msvc / 100, msvc % 100);
    return macros.has('__GNUC__') ? is('gcc', number('__GNUC__'), number('__GNUC_MINOR__')) : undefined;
}
/** C++ drivers and the C drivers that go with them. */
const PAIRS = [
    ['clang++', 'clang'],
    ['g++', 'gcc'],
    ['icpx', 'icx'],
    ['icpc', 'icc'],
    ['em++', 'emcc'],
    ['c++', 'cc'],
];
/** The file names of the C++ and the C driver, given either: `arm-gcc-12` gives `arm-g++-12` too. */
function driverPair(file) {
    for (const [cxx, c] of PAIRS) {
        const parts = new RegExp(`^(.*-|)(?:${cxx.replaceAll('+', '\\+')}|${c})((?:[-.\\d].*)?)$`).exec(file);
        if (parts && !file.includes('clang-cl'))
            return { cxx: parts[1] + cxx + parts[2], c: parts[1] + c + parts[2] };
    }
    return { cxx: file, c: file };
}
/** The `aarch64-linux-gnu-` of a cross compiler's name, or nothing. */
function tripletOf(compiler) {
    return /^((?:[\w.]+-){2,4})(g\+\+|gcc|c\+\+|cc|clang)/.exec((0,spec_names/* fileName */.Md)(compiler))?.[1] ?? '';
}
/** A compiler's part of a full name, such as `g++12.2`, and cmany's spelling of it on disk, `gxx12`. */
function compilerNames({ family, version }, file, hasCxx) {
    const stems = {
        gcc: hasCxx ? 'g++' : 'gcc',
        clang: hasCxx ? 'clang++' : 'clang',
        'apple-clang': 'apple-clang++',
        intel: /icp?c/.test((0,spec_names/* fileName */.Md)(file)) ? 'icpc' : 'icpx',
        msvc: 'msvc',
        'clang-cl': 'clang-cl',
        other: '',
    };
    const plain = (name) => name.replaceAll('+', 'x');
    if (family === 'other') {
        const name = (0,spec_names/* fileName */.Md)(file).replace(/[^\w.+-]/g, '_');
        return { name, plainName: plain(name), stem: name };
    }
    const stem = tripletOf(file) + stems[family];
    return { name: stem + version.join('.'), plainName: plain(stem) + version[0], stem };
}

;// CONCATENATED MODULE: ./src/toolchain/compiler.ts









const takesClFlags = ({ family }) => family === 'msvc' || family === 'clang-cl';
const isCl = (file) => /^(cl|clang-cl(-\d+)?)$/i.test((0,spec_names/* fileName */.Md)(file));
async function predefinedMacros(tool, args, base) {
    const parse = (text, line) => new Map([...text.matchAll(line)].map((each) => [each[1], each[2]]));
    if (!isCl(tool)) {
        const { stdout, stderr } = await (0,host_process/* capture */.Fg)({ tool, args: [...args, '-x', 'c', '-E', '-dM', '-'], base });
        return { macros: parse(stdout, /^#define (\w+) ?(.*?)\r?$/gm), stderr };
    }
    return inTemporaryFolder(async (cwd) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(cwd, 'probe.c'), CL_MACROS.map((name) => `is${name} ${name}\n`).join(''));
        const { stdout, stderr } = await (0,host_process/* capture */.Fg)({
            tool,
            args: [...args, '/nologo', '/EP', 'probe.c'],
            cwd,
            base,
        });
        return { macros: parse(stdout, /^is(\w+) (\d+)/gm), stderr };
    });
}
function missing(program, env) {
    const found = (0,host_environment/* programsLike */.Bb)(/^([\w.]+-)*(g\+\+|gcc|clang\+\+|clang-cl|icpx|icpc|cl)(-[\d.]+)?$/, env);
    const present = found.length > 0 ? `This machine has ${(0,errors/* listSome */.XT)(found, 20)}.` : 'This machine has no compiler on PATH.';
    return new errors/* InputError */.dz(`the compiler "${program}" was not found. ${present} Install it (setup: true does), or name another.`);
}
/**
 * Finds a compiler by name or path, with the driver of the other language beside it, and asks what it is.
 * A compiler that a toolchain chose may be of a kind that we do not know.
 */
async function probeCompiler(words, env, mayBeUnknown = false) {
    const [program = '', ...args] = words;
    const found = (0,host_environment/* which */.K7)(expandHome(program), env);
    if (!found)
        throw missing(program, env);
    const pair = driverPair(external_node_path_default().basename(found));
    const sibling = (file) => (0,host_environment/* which */.K7)(external_node_path_default().join(external_node_path_default().dirname(found), file), env);
    const [cxx, c] = [sibling(pair.cxx), sibling(pair.c)];
    const { macros, stderr } = await predefinedMacros(found, args, env);
    let identity = identify(macros, isCl(found));
    if (!identity && !mayBeUnknown) {
        const said = stderr.trim() ? ` It said: ${(0,errors/* shorten */.ml)(stderr.trim(), 300)}` : '';
        throw new errors/* InputError */.dz(`${found} does not work as a C or C++ compiler. Name another, or set it in a toolchain file.${said}`);
    }
    identity ??= { family: 'other', version: [0, 0], target: { system: 'unknown', architecture: 'unknown' } };
    // A wrapper script such as "my-cxx" has no C driver beside it, and may well run a C++ driver.
    const knowsC = pair.c !== pair.cxx || isCl(found);
    return {
        ...identity,
        ...compilerNames(identity, found, cxx !== undefined),
        cxx,
        c: knowsC ? c : undefined,
        args,
        macros: [...macros].join('\n'),
    };
}
/** The program and arguments in `CXX` or `CC`. */
function compilerInVariable(name, env) {
    const value = (0,host_environment/* lookUp */.TE)(env, name);
    if (!value)
        return undefined;
    return (0,host_environment/* which */.K7)(value, env) ? [value] : (0,spec_tokens/* shellWords */.CH)(value, { source: name }).map((word) => word.text);
}
/** The compiler that CMake would take if left alone. */
function defaultCompiler(env) {
    const onPath = (...names) => names.filter((name) => (0,host_environment/* which */.K7)(name, env)).slice(0, 1);
    const choices = [
        compilerInVariable('CXX', env),
        onPath('c++', 'g++', 'icpx', 'clang++'),
        compilerInVariable('CC', env),
        onPath('cc', 'gcc', 'icx', 'clang'),
    ];
    return choices.find((choice) => choice?.length) ?? ['c++'];
}

;// CONCATENATED MODULE: ./src/toolchain/msvc.ts





const msvc_TARGETS = { x86_64: 'x64', x86: 'x86', arm64: 'arm64', arm: 'arm' };
/** The argument of vcvarsall.bat: the host's tools, and the target if it is another. */
function vcvarsArgument(host, target) {
    if (!Object.hasOwn(msvc_TARGETS, target)) {
        throw new errors/* InputError */.dz(`MSVC cannot build for ${target}. The choices are ${Object.keys(msvc_TARGETS).join(', ')}.`);
    }
    return host === target ? msvc_TARGETS[target] : `${msvc_TARGETS[host]}_${msvc_TARGETS[target]}`;
}
/** vcvarsall can print an error and still exit with 0, so its result is judged by what it left. */
function vcvarsProblem(output, env, target) {
    const error = /^.*\[ERROR[^\]]*\].*$/m.exec(output)?.[0];
    if (error)
        return error.trim();
    const reached = env && (0,host_environment/* lookUp */.TE)(env, 'VSCMD_ARG_TGT_ARCH', true);
    return reached === msvc_TARGETS[target] ? undefined : (0,errors/* shorten */.ml)(output.trim(), 300) || 'it set no target';
}
async function findInstallation(target, env) {
    const programs = (0,host_environment/* lookUp */.TE)(env, 'ProgramFiles(x86)') ?? 'C:\\Program Files (x86)';
    const tool = (0,host_environment/* which */.K7)('vswhere', env) ?? (0,host_environment/* which */.K7)(external_node_path_default().join(programs, 'Microsoft Visual Studio/Installer/vswhere'), env);
    const component = `Microsoft.VisualStudio.Component.VC.Tools.${target.startsWith('arm') ? target.toUpperCase() : 'x86.x64'}`;
    const args = ['-latest', '-products', '*', '-requires', component, '-property', 'installationPath', '-utf8'];
    const found = tool && (await (0,host_process/* capture */.Fg)({ tool, args, base: env })).stdout.trim();
    if (found)
        return found;
    throw new errors/* InputError */.dz(`no Visual Studio has the C++ tools for ${target}. Install ${component}, or name a compiler such as g++.`);
}
/** The environment in which `cl` builds for an architecture. A developer prompt for that target is kept. */
async function msvcEnvironment(target, env) {
    const argument = vcvarsArgument(host_environment/* HOST */.jg.architecture, target);
    if (!vcvarsProblem('', env, target) && (0,host_environment/* which */.K7)('cl', env))
        return env;
    const script = external_node_path_default().join(await findInstallation(target, env), 'VC', 'Auxiliary', 'Build', 'vcvarsall.bat');
    return inTemporaryFolder(async (folder) => {
        // Node writes the environment out: the output of `set` is in the console's code page, and is ambiguous.
        const file = external_node_path_default().join(folder, 'environment.json');
        const dump = "require('fs').writeFileSync(process.env.CMANY_DUMP,JSON.stringify(process.env))";
        const line = `call "%CMANY_VCVARS%" ${argument} && "%CMANY_NODE%" -e "${dump}"`;
        const own = { CMANY_VCVARS: script, CMANY_NODE: process.execPath, CMANY_DUMP: file };
        const { stdout, stderr } = await (0,host_process/* capture */.Fg)({
            ...(0,host_process/* inShell */.wp)(line),
            base: env,
            env: { ...own, VSCMD_SKIP_SENDTELEMETRY: '1' },
        });
        const result = files_readJson(file);
        const problem = vcvarsProblem(stdout + stderr, result, target);
        if (problem)
            throw new errors/* InputError */.dz(`${script} ${argument} failed: ${problem}. Repair that installation.`);
        return (0,host_environment/* mergeEnvironments */.PR)([
            env,
            Object.fromEntries(Object.entries(result).filter(([name]) => !(name in own))),
        ]);
    });
}
/** Where clang-cl is if it is not on `PATH`: inside Visual Studio. */
function bundledClangCl(env) {
    const host = host_environment/* HOST */.jg.architecture === 'arm64' ? 'ARM64' : 'x64';
    return external_node_path_default().join((0,host_environment/* lookUp */.TE)(env, 'VCINSTALLDIR') ?? '', 'Tools', 'Llvm', host, 'bin', 'clang-cl');
}

;// CONCATENATED MODULE: ./src/toolchain/toolchain-file.ts







// prettier-ignore
const ASKED = [
    'CXX_COMPILER', 'C_COMPILER', 'CROSSCOMPILING', 'CROSSCOMPILING_EMULATOR', 'SYSTEM_NAME', 'SYSTEM_PROCESSOR', 'SYSROOT',
    'CXX_COMPILER_TARGET', 'C_FLAGS', 'CXX_FLAGS', 'C_FLAGS_INIT', 'CXX_FLAGS_INIT', 'EXE_LINKER_FLAGS_INIT',
];
const PROBE = `cmake_minimum_required(VERSION 3.16)
set(CMAKE_SOURCE_DIR "\${CMANY_SOURCE_DIR}")
project(probe NONE)
if(ANDROID AND NOT CMAKE_CXX_COMPILER)
  enable_language(CXX)
endif()
foreach(name ${ASKED.join(' ')})
  file(WRITE "\${CMAKE_BINARY_DIR}/\${name}.txt" "\${CMAKE_\${name}}")
endforeach()
`;
/** A relative path is looked for in the working directory, then in the project. */
function findToolchain(given, projectDir) {
    const candidates = [external_node_path_default().resolve(expandHome(given)), external_node_path_default().resolve(projectDir, given)];
    const file = candidates.find((candidate) => statOf(candidate)?.isFile());
    if (file)
        return file;
    const folder = candidates.map((each) => external_node_path_default().dirname(each)).find((each) => statOf(each)) ?? process.cwd();
    throw new errors/* InputError */.dz(`the toolchain file "${given}" was not found: ${describeFolder(folder)} Correct the path.`);
}
/** Loads a toolchain file in a project without languages, which takes a moment and compiles nothing. */
async function probeToolchain(file, projectDir, variables, base) {
    const cmake = await findCMake(base);
    return inTemporaryFolder(async (folder) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'CMakeLists.txt'), PROBE);
        const out = external_node_path_default().join(folder, 'out');
        const definitions = [
            // Left out are what would pass for the toolchain's own compiler, and the project's hooks.
            ...variables.filter((each) => !/^CMAKE_((C|CXX)_COMPILER[:=]|PROJECT_)/.test(each)),
            `CMAKE_TOOLCHAIN_FILE=${withSlashes(file)}`,
            `CMANY_SOURCE_DIR=${withSlashes(projectDir)}`,
            'VCPKG_MANIFEST_INSTALL=OFF',
            // Nothing is built, so the machine need not have Make.
            `CMAKE_MAKE_PROGRAM=${withSlashes(cmake.path)}`,
        ];
        const args = ['-S', folder, '-B', out, '-G', 'Unix Makefiles', ...definitions.map((each) => `-D${each}`)];
        const { stderr } = await (0,host_process/* capture */.Fg)({ tool: cmake.path, args, base });
        const answers = new Map(ASKED.map((name) => [name, readText(external_node_path_default().join(out, `${name}.txt`))]));
        if (answers.get('SYSTEM_NAME') === undefined) {
            throw new errors/* InputError */.dz(`CMake cannot load the toolchain file ${file}:\n${stderr.trim()}`);
        }
        const compiler = answers.get('CXX_COMPILER') || answers.get('C_COMPILER');
        return {
            file,
            compiler: compiler ? compiler.split(';') : undefined,
            crossCompiling: /^(TRUE|ON|1)$/i.test(answers.get('CROSSCOMPILING') ?? ''),
            emulator: Boolean(answers.get('CROSSCOMPILING_EMULATOR')),
            fingerprint: JSON.stringify([
                file,
                readText(file),
                [...answers.values()].join('\n').replaceAll(withSlashes(folder), ''),
            ]),
        };
    });
}

;// CONCATENATED MODULE: ./src/toolchain/tools.ts











const probes = new Map();
/** Asks a question of this machine only once. */
function once(question, ask) {
    const key = JSON.stringify(question);
    if (!probes.has(key))
        probes.set(key, ask());
    return probes.get(key);
}
const ownEnvironment = (values) => Object.fromEntries((values.env ?? []).map(spec_values/* splitPair */.T6));
function applyPreset(name, projectDir, env) {
    const source = presetsOf(projectDir);
    const preset = requirePreset(source.load(), name);
    const scope = { ...source.scope(host_environment/* HOST */.jg.system), env };
    const variables = [...presetVariables(preset, scope)].map(([key, value]) => `${key}=${value}`);
    const environment = presetEnvironment(preset, scope);
    return {
        name,
        variables,
        environment,
        generator: preset.generator,
        fingerprint: JSON.stringify([preset, variables, environment]),
    };
}
function studioCompiler({ name, toolset, major }, architecture) {
    const family = toolset.toLowerCase().includes('clang') ? 'clang-cl' : 'msvc';
    const target = { system: 'windows', architecture };
    return { family, version: [major, 0], target, name, plainName: name, stem: name, args: [], macros: toolset };
}
function defaultGenerator(compiler, env) {
    if ((0,host_environment/* which */.K7)('ninja', env) ?? (0,host_environment/* which */.K7)('ninja-build', env))
        return 'Ninja';
    if (!host_environment/* ON_WINDOWS */.M4)
        return 'Unix Makefiles';
    return takesClFlags(compiler) ? 'NMake Makefiles' : 'MinGW Makefiles';
}
async function settingOf(values) {
    const projectDir = projectDirOf(values);
    const [inherited, own] = [(0,host_environment/* inheritedEnvironment */.aJ)(), ownEnvironment(values)];
    const name = (0,spec_options/* textOf */.b6)(values, 'preset');
    const preset = name ? applyPreset(name, projectDir, (0,host_environment/* mergeEnvironments */.PR)([inherited, own])) : undefined;
    const environment = (0,host_environment/* mergeEnvironments */.PR)([inherited, preset?.environment, own]);
    const variables = [...(preset?.variables ?? []), ...(values['cmake-vars'] ?? [])];
    const file = (0,spec_options/* textOf */.b6)(values, 'toolchain') ??
        (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_TOOLCHAIN_FILE') ??
        (0,host_environment/* lookUp */.TE)(environment, 'CMAKE_TOOLCHAIN_FILE');
    if (!file)
        return { environment, preset, variables };
    const toolchain = await probeToolchain(findToolchain(file, projectDir), projectDir, variables, environment);
    return { environment, preset, toolchain, variables };
}
/** A Visual Studio is named by a compiler item, or by its generator. */
function studioOf(item, generator = '') {
    const year = /^Visual Studio \d+ (\d{4})/.exec(generator)?.[1];
    return (parseVisualStudio(item) ??
        parseVisualStudio(year ? `vs${year}${item === 'clang-cl' ? '_clang' : ''}` : ''));
}
/** The compiler's program and arguments, and whether CMake has to be told of it. */
function chooseCompiler(item, { toolchain, variables, environment }, generator = '') {
    if (toolchain?.compiler)
        return { words: toolchain.compiler, namesCompiler: false };
    const known = (0,spec_names/* canonical */.$N)('compiler', item);
    if (known !== 'default')
        return { words: [known === 'msvc' ? 'cl' : item], namesCompiler: true };
    const given = (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_CXX_COMPILER') ?? (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_C_COMPILER');
    if (given)
        return { words: given.split(';'), namesCompiler: false };
    // On Windows the default is MSVC, whatever MinGW happens to be on PATH.
    const msvc = host_environment/* ON_WINDOWS */.M4 && !(0,host_environment/* lookUp */.TE)(environment, 'CXX') && !/MinGW|MSYS/.test(generator);
    return { words: msvc ? ['cl'] : defaultCompiler(environment), namesCompiler: msvc };
}
async function chooseTools(item, architecture, values) {
    const setting = await settingOf(values);
    const { toolchain, preset } = setting;
    let { environment } = setting;
    const generator = (0,spec_options/* textOf */.b6)(values, 'generator') ?? preset?.generator ?? (0,host_environment/* lookUp */.TE)(environment, 'CMAKE_GENERATOR');
    const [platform, toolset] = [(0,spec_options/* textOf */.b6)(values, 'platform'), (0,spec_options/* textOf */.b6)(values, 'toolset')];
    const studio = studioOf(item, generator);
    if (studio) {
        const chosen = {
            name: studio.generator,
            platform: platform ?? platformOf(studio.year, architecture),
            toolset: toolset ?? (studio.toolset === studio.defaultToolset ? undefined : studio.toolset),
        };
        const compiler = studioCompiler(studio, architecture);
        return { environment, toolchain, preset, studio, compiler, namesCompiler: false, generator: chosen };
    }
    const { words, namesCompiler } = chooseCompiler(item, setting, generator);
    if (host_environment/* ON_WINDOWS */.M4 && isWindowsCompiler((0,spec_names/* fileName */.Md)(words[0]))) {
        const outer = environment;
        environment = await once(['msvc', architecture, outer], () => msvcEnvironment(architecture, outer));
    }
    const bundled = host_environment/* ON_WINDOWS */.M4 && words[0] === 'clang-cl' && !(0,host_environment/* which */.K7)('clang-cl', environment);
    const asked = [
        bundled ? [bundledClangCl(environment)] : words,
        environment,
        Boolean(toolchain?.compiler),
    ];
    const compiler = await once(['compiler', ...asked], () => probeCompiler(...asked));
    const name = generator ?? defaultGenerator(compiler, environment);
    return { environment, toolchain, preset, compiler, namesCompiler, generator: { name, platform, toolset } };
}
const CHOOSE_TOOLS = [
    'env',
    'preset',
    'toolchain',
    'generator',
    'platform',
    'toolset',
    'project-dir',
];
/** The tools for a compiler item and a build's flags. */
function toolsFor(item, architecture, values) {
    // A toolchain may read any variable. Without one, builds that differ only in variables share their tools.
    const variables = values['cmake-vars'] ?? [];
    const matter = values.toolchain ??
        values.preset ??
        process.env.CMAKE_TOOLCHAIN_FILE ??
        variables.some((each) => /^CMAKE_(TOOLCHAIN_FILE|C_COMPILER|CXX_COMPILER)[:=]/.test(each));
    const question = [item, architecture, CHOOSE_TOOLS.map((name) => values[name]), matter && variables];
    return once(question, () => chooseTools(item, architecture, values));
}

;// CONCATENATED MODULE: ./src/cmake/flag-variables.ts




/** The user's variables that are taken up here instead of being passed on. */
const FLAG_VARIABLES = ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_LINKER_FLAGS'];
/** Flags that a build type's or a platform's own would otherwise override. */
const CONTESTED = /^(-O\w*|-g(\d|gdb\d?)?|[-/]UNDEBUG|\/(O\w+|Z[i7I]|EH[\w-]+|GR-?|W\d|Wall|M[TD]d?))$/;
/** One argument of a flag string, which CMake copies into a Makefile or a Ninja file as it is. */
function quoteFlag(flag, windows = host_environment/* ON_WINDOWS */.M4) {
    if (!windows)
        return (0,spec_tokens/* shellQuote */.ZL)(flag).replaceAll('$', '$$$$');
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
        env[name] = [(0,host_environment/* lookUp */.TE)(build.environment, name), ours].filter(Boolean).join(' ');
        variables.push(`CMANY_${language}_FLAGS=${ours}`);
        // A preset's own value would hide the environment's, and compiler detection must see ours.
        const preset = (0,spec_values/* variableIn */.SD)(build.preset?.variables, `CMAKE_${language}_FLAGS`);
        if (preset !== undefined)
            variables.push(`CMAKE_${language}_FLAGS=${preset} ${ours}`);
        else if (build.preset?.environment[name] !== undefined)
            variables.push(`CMAKE_${language}_FLAGS=${env[name]}`);
        const late = flags.filter((flag, at) => CONTESTED.test(flag) && !flags[at - 1]?.startsWith('-X'));
        if (late.length > 0)
            compileOptions.push(`$<$<COMPILE_LANGUAGE:${language}>:SHELL:${late.join(' ')}>`);
    }
    if (takesClFlags(build.compiler) && [...build.cflags, ...build.cxxflags].includes('/MT')) {
        variables.push('CMAKE_MSVC_RUNTIME_LIBRARY=MultiThreaded$<$<CONFIG:Debug>:Debug>');
    }
    // cmany's manual names this variable, which CMake itself does not have.
    const linkerFlags = own('CMAKE_LINKER_FLAGS');
    // CMake garbles a dollar sign in a link option, but not one in LDFLAGS.
    const withDollar = build.ldflags.filter((option) => /^(-|LINKER:(?!SHELL:)).*\$(?!<)/.test(option));
    if (withDollar.length > 0) {
        const quoted = withDollar.map((option) => (0,spec_tokens/* shellQuote */.ZL)(option.replace(/^LINKER:/, '-Wl,')));
        env.LDFLAGS = [(0,host_environment/* lookUp */.TE)(build.environment, 'LDFLAGS'), ...quoted].filter(Boolean).join(' ');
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

;// CONCATENATED MODULE: ./src/cmake/commands.ts











/** hook.cmake is shipped beside the bundle. A copy in the tree outlives this installation of cmany. */
const commands_HOOK_SOURCE = shippedFile('hook.cmake');
/** A file of ours inside a build tree. */
const commands_ownFile = (build, ...parts) => external_node_path_default().join(build.buildDir, files_OWN_FOLDER, ...parts);
const configOf = (build) => build.planned.items.build_type.name;
/** Where a build's dependencies are installed, if it has any. */
function depsPrefixOf(build) {
    if (!build.options.deps)
        return undefined;
    const root = (0,spec_options/* textOf */.b6)(build.options, 'deps-prefix');
    return root ? external_node_path_default().resolve(expandHome(root), build.name) : commands_ownFile(build, 'deps', 'install');
}
function launcherOf(build) {
    const name = (0,spec_options/* textOf */.b6)(build.options, 'launcher') ?? 'none';
    if (name === 'none')
        return undefined;
    const launcher = (0,host_environment/* which */.K7)(name, build.environment);
    if (!launcher)
        throw new errors/* InputError */.dz(`the launcher ${name} was not found. Install it (setup: true does), or leave it out.`);
    return launcher;
}
function command(build, tool, args, env = {}) {
    const credentials = (0,spec_options/* textOf */.b6)(build.options, 'launcher') === 'sccache' ? (0,host_environment/* sccacheCredentials */.nS)(build.environment) : {};
    const base = (0,host_environment/* mergeEnvironments */.PR)([build.environment, credentials]);
    return { tool, args, base, env: { ...ownEnvironment(build.options), ...env } };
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
            ? (0,host_environment/* which */.K7)(external_node_path_default().join(external_node_path_default().dirname(compiler.cxx), 'link'), {})
            : undefined,
        CMAKE_C_COMPILER_LAUNCHER: launcher,
        CMAKE_CXX_COMPILER_LAUNCHER: launcher,
        CMANY_DEPS_PREFIX: depsPrefixOf(build),
    };
}
/** The cache variables, as `NAME=value` or `NAME:TYPE=value`, and the environment that configure a build. */
function configuration(build, hook = commands_ownFile(build, 'hook.cmake')) {
    const { generator, preset, toolchain, options } = build;
    const { env, variables: forFlags } = flagVariables(build);
    const inherited = (name) => (0,spec_values/* variableIn */.SD)([...(preset?.variables ?? []), ...(options['cmake-vars'] ?? [])], name);
    const paths = (values) => Object.entries(values).flatMap(([name, value]) => (value ? [`${name}=${withSlashes(value)}`] : []));
    const hooked = [...paths(toolVariables(build)), ...forFlags];
    const prefix = depsPrefixOf(build);
    const last = paths({
        CMAKE_TOOLCHAIN_FILE: toolchain?.file,
        CMAKE_PREFIX_PATH: prefix && [prefix, inherited('CMAKE_PREFIX_PATH')].filter(Boolean).join(';'),
        CMAKE_PROJECT_INCLUDE: hooked.length > 0 ? hook : undefined,
        CMANY_PROJECT_INCLUDE: hooked.length > 0 ? inherited('CMAKE_PROJECT_INCLUDE') : undefined,
    });
    const taken = (name) => FLAG_VARIABLES.includes(name) || (0,spec_values/* variableIn */.SD)(last, name) !== undefined;
    const definitions = [
        `${isMultiConfig(generator.name) ? 'CMAKE_CONFIGURATION_TYPES' : 'CMAKE_BUILD_TYPE'}=${configOf(build)}`,
        `CMAKE_INSTALL_PREFIX=${withSlashes(build.installDir)}`,
        ...((0,spec_options/* isOn */.Mp)(options, 'export-compile') ? ['CMAKE_EXPORT_COMPILE_COMMANDS=ON'] : []),
        ...build.target.variables,
        ...hooked,
        ...build.variables
            .filter(({ name }) => !taken(name))
            .map(({ name, type, value }) => `${name}:${type}=${value}`),
        ...last,
    ];
    return { definitions, env };
}
function commands_configureCommand({ build, cmake }) {
    const { generator, preset, options } = build;
    const { definitions, env } = configuration(build);
    const option = (name, value) => (value ? [name, value] : []);
    const args = [
        ...['-S', build.projectDir, '-B', build.buildDir].map(withSlashes),
        ...option('--preset', preset?.name),
        ...option('-G', generator.name),
        ...option('-A', generator.platform),
        ...option('-T', generator.toolset),
        ...definitions.map((definition) => `-D${definition}`),
        ...(options['cmake-args'] ?? []),
    ];
    return command(build, cmake.path, args, env);
}
const configArguments = (build, option = '--config') => isMultiConfig(build.generator.name) ? [option, configOf(build)] : [];
function commands_buildCommand({ build, cmake, parallel }, targets = build.options.targets ?? []) {
    const args = ['--build', build.buildDir, ...configArguments(build), '--parallel', String(parallel)];
    if (targets.length > 0)
        args.push('--target', ...targets);
    if ((0,spec_options/* isOn */.Mp)(build.options, 'verbose'))
        args.push('--verbose');
    return command(build, cmake.path, args);
}
function commands_installCommand({ build, cmake }) {
    return command(build, cmake.path, [
        '--install',
        build.buildDir,
        ...configArguments(build),
        '--prefix',
        build.installDir,
    ]);
}
const junitFileOf = ({ build, cmake }) => atLeast(cmake, '3.21') ? commands_ownFile(build, 'junit.xml') : undefined;
function commands_testCommand(job) {
    const { build, cmake, parallel } = job;
    const junit = junitFileOf(job);
    const args = ['-C', configOf(build), '--parallel', String(parallel), '--output-on-failure'];
    if (junit)
        args.push('--output-junit', junit);
    args.push(...(build.options['ctest-args'] ?? []));
    return { ...command(build, companion(cmake, 'ctest', build.environment), args), cwd: build.buildDir };
}
function commands_packageCommand({ build, cmake }) {
    const generators = (build.options.package ?? []).map((name) => /^(tgz|txz|tbz2|zip|deb|rpm)$/.test(name) ? name.toUpperCase() : name);
    const args = [
        '-G',
        generators.join(';'),
        '-C',
        configOf(build),
        '-B',
        withSlashes(commands_ownFile(build, 'packages')),
    ];
    return { ...command(build, companion(cmake, 'cpack', build.environment), args), cwd: build.buildDir };
}
/** The user's own command: one word is a line for the shell, and several are a program and its arguments. */
function commands_userCommand(build, words, cwd) {
    const { items } = build.planned;
    const [first = '', ...rest] = words;
    const program = /[/\\]/.test(first) ? external_node_path_default().resolve(cwd, first) : ((0,host_environment/* which */.K7)(first, build.environment) ?? first);
    const { tool, args, verbatim } = rest.length > 0 ? { tool: program, args: rest, verbatim: false } : (0,host_process/* inShell */.wp)(first);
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/host/digest.ts

/** A short fingerprint of any JSON values. */
function digest_digest(...values) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 24);
}

;// CONCATENATED MODULE: ./src/host/folders.ts





/**
 * We delete only folders that we made. The record of that, and the lock, are kept beside the folder, in
 * `<root>/.cmany/`, so that neither is cached, installed or uploaded.
 */
function besideFolder(folder, ending) {
    return external_node_path_default().join(external_node_path_default().dirname(folder), files_OWN_FOLDER, `${external_node_path_default().basename(folder)}.${ending}`);
}
function isOurs(folder) {
    return statOf(folder, false)?.isDirectory() === true && external_node_fs_default().existsSync(besideFolder(folder, 'ours'));
}
/** Makes a folder ours if it is new or empty, and tells whether it is ours now. */
function claim(folder) {
    if (isOurs(folder))
        return true;
    const existing = statOf(folder, false);
    if (existing && (!existing.isDirectory() || entriesOf(folder).length > 0))
        return false;
    markOurs(folder);
    return true;
}
function markOurs(folder) {
    const mark = besideFolder(folder, 'ours');
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(mark), { recursive: true });
    external_node_fs_default().writeFileSync(mark, '');
    external_node_fs_default().mkdirSync(folder, { recursive: true });
}
function requireOurs(folder, option) {
    if (claim(folder))
        return;
    const what = statOf(folder, false)?.isSymbolicLink()
        ? 'is a link'
        : 'holds files that cmany did not put there';
    throw new errors/* InputError */.dz(`${folder} ${what}. Move it away, or choose another ${option}.`);
}
/** Empties a folder of ours, except for the named entries. */
function folders_empty(folder, ...except) {
    if (!isOurs(folder))
        throw new Error(`refusing to empty ${folder}, which is not ours`);
    for (const { name } of entriesOf(folder))
        if (!except.includes(name))
            files_remove(external_node_path_default().join(folder, name));
}
/** Removes a folder if it is ours, and tells whether it was. */
function discard(folder) {
    const ours = isOurs(folder);
    if (ours)
        remove(folder);
    remove(besideFolder(folder, 'ours'));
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
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(lock), { recursive: true });
    const take = () => external_node_fs_default().writeFileSync(lock, JSON.stringify({ pid: process.pid, host: external_node_os_default().hostname() }), { flag: 'wx' });
    try {
        take();
    }
    catch (error) {
        if (error.code !== 'EEXIST') {
            attempt(() => files_remove(lock));
            throw error;
        }
        const { pid, host } = (files_readJson(lock) ?? {});
        // A lock without a process is being written right now, unless it has been so for a while.
        const held = pid
            ? host === external_node_os_default().hostname() && pid !== process.pid && isRunning(pid)
            : Date.now() - (statOf(lock)?.mtimeMs ?? 0) < 2000;
        if (held) {
            throw new errors/* UserError */.yo(`another cmany (process ${pid ?? 'starting'}) is using ${folder}. Wait for it, or if there is none, delete ${lock}.`);
        }
        files_remove(lock);
        take();
    }
    try {
        return await work();
    }
    finally {
        files_remove(lock);
    }
}

;// CONCATENATED MODULE: ./src/cmake/cache-file.ts


const cache_file_cacheFileOf = (buildDir) => external_node_path_default().join(buildDir, 'CMakeCache.txt');
function readCache(buildDir) {
    const lines = (readText(cache_file_cacheFileOf(buildDir)) ?? '').matchAll(/^(?!#|\/\/)(?:"([^"]*)"|([^:=\n]+)):(\w+)=(.*?)\r?$/gm);
    return new Map([...lines].map(([, quoted, name, type, value]) => [
        (quoted ?? name),
        { type: type, value: value.replace(/^'(.*\s)'$/, '$1') },
    ]));
}
/** The folder, relative to the tree, in which CMake keeps what it found out about the compilers. */
const detectionFolder = (version) => `CMakeFiles/${version}`;
/** The values that compiler detection gave a variable such as `IMPLICIT_LINK_DIRECTORIES`, for every language. */
function detected(buildDir, version, variable) {
    const folder = external_node_path_default().join(buildDir, detectionFolder(version));
    const setting = new RegExp(`^set\\(CMAKE_(?:C|CXX|OBJC|OBJCXX|CUDA|HIP)_${variable} "(.*)"\\)`, 'm');
    const values = entriesOf(folder)
        .filter(({ name }) => /^CMake\w+Compiler\.cmake$/.test(name))
        .flatMap(({ name }) => setting.exec(readText(external_node_path_default().join(folder, name)) ?? '')?.[1]?.split(';') ?? []);
    return [...new Set(values.filter(Boolean))];
}

;// CONCATENATED MODULE: ./src/cmake/configure-log.ts


const MOST_LINES = 30;
/** The output of the last check that failed, from the log of CMake 3.26 and later or that of earlier ones. */
function configureLogExcerpt(buildDir) {
    const read = (name) => readText(external_node_path_default().join(buildDir, 'CMakeFiles', name))?.replaceAll('\r', '');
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

// EXTERNAL MODULE: ./src/spec/aliases.ts
var spec_aliases = __webpack_require__(72272);
;// CONCATENATED MODULE: ./src/plan/entry.ts







const ENTRY_VERSION = 1;
const STORED_OPTIONS = (0,spec_options/* optionsIn */.Im)('flags', 'project', 'action');
const unlessEmpty = (value) => (Object.keys(value).length > 0 ? value : undefined);
function storeBuilds({ options, aliases, combinations }) {
    const builds = combinations.map((combination) => {
        const { items, implied } = combination;
        return {
            ...Object.fromEntries(spec_options/* ITEM_CLASSES */.v9.map((of) => [of, items[of].name])),
            compiler_value: items.compiler.value === items.compiler.name ? undefined : items.compiler.value,
            implied: unlessEmpty(implied.filter((of) => of !== 'variant')),
            flags: unlessEmpty(itemFlags(combination)),
        };
    });
    const used = [options, ...builds.map((build) => build.flags)].flatMap((flags) => [flags?.cflags, flags?.cxxflags].flat());
    return {
        version: ENTRY_VERSION,
        options: unlessEmpty((0,spec_options/* pickValues */.ME)(options, STORED_OPTIONS)),
        aliases: unlessEmpty(Object.fromEntries(Object.entries(aliases).filter(([name]) => used.includes(name)))),
        builds,
    };
}
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isTexts = (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && !each.includes('\0'));
/** Checks and reads what `storeBuilds` wrote. Nothing in it is trusted: its names become folders. */
function loadBuilds(stored, source) {
    const damaged = (what) => {
        throw new errors/* InputError */.dz(`the description of the builds is damaged (${what}). Use it just as cmany wrote it.`, { source });
    };
    const record = (value, what) => (isRecord(value) ? value : damaged(what));
    function valuesOf(value, among) {
        const values = record(value ?? {}, 'options');
        for (const [key, list] of Object.entries(values)) {
            const option = among.find((name) => name === key) ?? damaged(`unknown option "${key}"`);
            const { kind, choices } = spec_options/* OPTIONS */.lw[option];
            if (!isTexts(list) || ((0,spec_options/* isSingle */.vX)(option) && (list.length !== 1 || !list[0])))
                damaged(option);
            if ((kind === 'variables' || kind === 'pairs') && !list.every((each) => spec_values/* VARIABLE */.TZ.test(each)))
                damaged(option);
            if (choices || kind === 'number' || kind === 'switch')
                values[key] = (0,spec_values/* readValues */.N$)(option, list[0], { source });
        }
        return values;
    }
    function combinationOf(value) {
        const build = record(value, 'builds');
        const itemOf = (of) => {
            const name = build[of];
            return typeof name === 'string' && (0,spec_names/* isSafeName */.TE)(name) && name.length <= limits/* LIMITS */.b.nameLength
                ? bareItem(name)
                : damaged(of);
        };
        const items = Object.fromEntries(spec_options/* ITEM_CLASSES */.v9.map((of) => [of, itemOf(of)]));
        const compiler = [build.compiler_value ?? items.compiler.name];
        items.compiler.value = isTexts(compiler) ? compiler[0] : damaged('compiler_value');
        items.variant.flags = valuesOf(build.flags, (0,spec_options/* optionsIn */.Im)('flags'));
        const implied = build.implied ?? [];
        if (!isTexts(implied))
            damaged('implied');
        return { name: buildName(items), items, implied: spec_options/* ITEM_CLASSES */.v9.filter((of) => implied.includes(of)) };
    }
    const { version, options, aliases = {}, builds } = record(stored, 'not an object');
    if (typeof version === 'number' && version > ENTRY_VERSION) {
        throw new errors/* InputError */.dz(`a newer release wrote this (format ${version}). Use the same release everywhere.`, {
            source,
        });
    }
    if (version !== ENTRY_VERSION)
        damaged('version');
    if (!Array.isArray(builds) || builds.length === 0)
        damaged('builds');
    for (const alias of Object.values(record(aliases, 'aliases'))) {
        const isKnown = (compiler) => spec_aliases/* ALIAS_COMPILERS */.OH.some((each) => each === compiler);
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
        throw new errors/* InputError */.dz('this is not JSON. Leave the input out, or pass ${{ toJSON(matrix) }}.', {
            source: 'matrix',
            text,
        });
    }
    return isRecord(entry) && 'cmany' in entry ? loadBuilds(entry.cmany, 'matrix') : undefined;
}

;// CONCATENATED MODULE: ./src/cmake/tree.ts






const TREE_VERSION = 1;
function tree_readTreeState(buildDir) {
    const state = files_readJson(commands_ownFile({ buildDir }, 'tree.json'));
    if (typeof state?.version === 'number' && state.version > TREE_VERSION) {
        throw new errors/* InputError */.dz(`a newer cmany made ${buildDir} (format ${state.version}). Update cmany, or delete that folder.`);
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
function tree_writeTreeState(build, fingerprints) {
    const options = Object.fromEntries(Object.entries(build.spec.options).filter(([name]) => !FOR_ONE_RUN.has(name)));
    const order = storeBuilds({ options, aliases: build.spec.aliases, combinations: [build.planned] });
    const state = { version: TREE_VERSION, cwd: process.cwd(), order, ...fingerprints };
    writeFile(commands_ownFile(build, 'tree.json'), JSON.stringify(state, null, 2));
}
/** Makes sure that the build tree exists and is ours. One of ours that was copied here on its own is too. */
function claimTree(buildDir) {
    const isFolder = (folder) => statOf(folder, false)?.isDirectory();
    if (isFolder(buildDir) &&
        isFolder(`${buildDir}/${files_OWN_FOLDER}`) &&
        external_node_fs_default().existsSync(commands_ownFile({ buildDir }, 'tree.json'))) {
        markOurs(buildDir);
    }
    requireOurs(buildDir, 'build-dir');
}

;// CONCATENATED MODULE: ./src/cmake/configure.ts














/** Everything that can be known to be wrong before a folder is touched. */
function checkJob({ build, cmake }) {
    requireProject(build.projectDir, 'project-dir');
    const { generator, studio } = build;
    if (studio?.cmake)
        requireVersion(cmake, studio.cmake, generator.name);
    if (generator.name === 'Ninja Multi-Config')
        requireVersion(cmake, '3.17', generator.name);
    requireGenerator(cmake, generator.name);
    if (build.preset)
        requireVersion(cmake, '3.21', '--preset');
    if (build.linkFeatures.length > 0)
        requireVersion(cmake, '3.24', '--link-features');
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
    const programs = [compiler.cxx, compiler.c].map((file) => file && [realPath(file), statOf(file)?.size]);
    return digest_digest(programs, compiler.macros, generator, toolchain?.fingerprint, projectDir, buildDir);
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
    const { args, env } = commands_configureCommand(job);
    const { environment, preset } = job.build;
    const initialCaches = args.flatMap((arg, at) => arg.startsWith('-C') ? [readText(arg.slice(2) || (args[at + 1] ?? ''))] : []);
    const variables = READ_ONCE.map((name) => (0,host_environment/* lookUp */.TE)(environment, name));
    return digest_digest(job.cmake, args, env, variables, preset?.fingerprint, initialCaches, readText(commands_HOOK_SOURCE));
}
/** A toolchain, a preset or the project itself can overrule the compiler, and the build's name would then lie. */
function checkCompiler({ build, cmake }) {
    // Xcode takes the clang that the one in /usr/bin only leads to.
    if (!build.namesCompiler || (build.generator.name === 'Xcode' && build.compiler.family === 'apple-clang'))
        return;
    const asked = [build.compiler.cxx, build.compiler.c].flatMap((file) => file ? [realPath(file)?.toLowerCase()] : []);
    const taken = detected(build.buildDir, cmake.version, 'COMPILER');
    if (taken.length === 0 || taken.some((file) => asked.includes(realPath(file)?.toLowerCase())))
        return;
    if (!build.compiler.c && taken.length === 1)
        return; // a C project, and we had no C compiler to offer
    const cause = `CMake took ${taken.join(' and ')} instead of ${build.compiler.cxx ?? build.compiler.c}`;
    throw new BuildError(`${cause}. Remove what sets CMAKE_CXX_COMPILER in the project, or leave the compiler item out.`);
}
/** Runs CMake on whatever the tree holds. */
async function runConfigure(job, extraArgs = []) {
    const hook = external_node_fs_default().readFileSync(commands_HOOK_SOURCE, 'utf8');
    const copy = commands_ownFile(job.build, 'hook.cmake');
    if (readText(copy) !== hook)
        writeFile(copy, hook);
    const command = commands_configureCommand(job);
    try {
        await job_execute(job.log, 'configure', { ...command, args: [...command.args, ...extraArgs] });
    }
    catch (error) {
        const excerpt = error instanceof BuildError && configureLogExcerpt(job.build.buildDir);
        if (!excerpt)
            throw error;
        const text = `From CMake's log, the last check that failed:\n${excerpt}\n`;
        job.log.output(text);
        throw new BuildError(error.message, `${error.tail}\n${text}`);
    }
    checkCompiler(job);
}
/** Empties a tree that other tools made. */
function configure_retool(job) {
    const { build, log } = job;
    const state = readTreeState(build.buildDir);
    const tools = toolsFingerprint(job);
    if (state?.tools === tools)
        return;
    if (state?.tools)
        log.note('The compiler, generator, toolchain or folder changed: starting afresh.');
    empty(build.buildDir, OWN_FOLDER);
    remove(ownFile(build, 'deps'));
    writeTreeState(build, { tools });
}
/** The target that makes a build system check whether CMake must run again. */
function checkTarget(generator) {
    if (generator === 'Ninja')
        return 'build.ninja';
    return generator.endsWith('Makefiles') ? 'cmake_check_build_system' : undefined;
}
/** Configures a tree that stays on this machine, if anything changed. Objects that are still right are kept. */
async function configure_configureInPlace(job, { deps, force, alone }) {
    const { build, log } = job;
    const tools = toolsFingerprint(job);
    const configured = digest(configureFingerprint(job), deps);
    if (!force &&
        readTreeState(build.buildDir)?.configured === configured &&
        fs.existsSync(cacheFileOf(build.buildDir))) {
        const target = checkTarget(build.generator.name);
        if (!alone)
            log.note('The configuration is up to date.');
        else if (target)
            await execute(log, 'configure', buildCommand(job, [target]));
        else
            await runConfigure(job);
        return;
    }
    writeTreeState(build, { tools });
    // Only an empty cache forgets a dropped variable.
    remove(cacheFileOf(build.buildDir));
    for (const log of ['CMakeError.log', 'CMakeConfigureLog.yaml'])
        remove(path.join(build.buildDir, 'CMakeFiles', log));
    await runConfigure(job);
    writeTreeState(build, { tools, configured });
}

;// CONCATENATED MODULE: ./src/cmake/install.ts






const listed = (file) => readText(file)?.split(/\r?\n/).filter(Boolean) ?? [];
/** Removes a file that an install rule once put there, and the folders that this leaves empty. */
function uninstall(file, installDir) {
    const [folder, root] = [realPath(external_node_path_default().dirname(file)), realPath(installDir)];
    if (!folder || !root || !isInside(root, folder) || statOf(file, false)?.isDirectory())
        return;
    external_node_fs_default().rmSync(file, { force: true });
    let parent = folder;
    while (parent !== root && attempt(() => external_node_fs_default().readdirSync(parent))?.length === 0) {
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
    const ours = claim(installDir);
    if (!ours)
        job.log.notice(`${installDir} held other files before; they stay there.`);
    else if (mode === 'afresh')
        folders_empty(installDir);
    if (!external_node_fs_default().existsSync(external_node_path_default().join(buildDir, 'cmake_install.cmake')))
        return;
    const record = besideFolder(installDir, 'installed');
    // CMake takes two files whose times are within a second of each other to be the same.
    const tooSoon = mode === 'rebuilt' && (statOf(record)?.mtimeMs ?? 0) > performance.timeOrigin - 2000;
    const command = commands_installCommand(job);
    await job_execute(job.log, 'install', tooSoon ? { ...command, env: { ...command.env, CMAKE_INSTALL_ALWAYS: '1' } } : command);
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
        throw new BuildError('the project makes no packages. Add include(CPack) to its CMakeLists.txt, or leave package out.');
    }
    const folder = commands_ownFile(job.build, 'packages');
    files_remove(folder);
    await job_execute(job.log, 'cpack', commands_packageCommand(job));
    files_remove(external_node_path_default().join(folder, '_CPack_Packages'));
    return entriesOf(folder)
        .filter((entry) => entry.isFile())
        .map((entry) => external_node_path_default().join(folder, entry.name));
}

;// CONCATENATED MODULE: ./src/cmake/test.ts





async function readJUnit(junit) {
    const xml = readText(junit);
    if (!xml)
        return undefined;
    const { XMLParser } = await __webpack_require__.e(/* import() */ 824).then(__webpack_require__.bind(__webpack_require__, 75824));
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
    const emulator = build.toolchain?.emulator || readCache(build.buildDir).get('CMAKE_CROSSCOMPILING_EMULATOR')?.value;
    if (!build.target.runnable && !emulator) {
        const notRun = 'this is a cross build, and CMAKE_CROSSCOMPILING_EMULATOR is not set';
        log.notice(`The tests were not run: ${notRun}.`);
        return onReport({ notRun, passed: 0, skipped: 0, failed: [] });
    }
    const junit = junitFileOf(job);
    if (junit)
        files_remove(junit);
    else
        log.note(`A JUnit report needs CMake 3.21 or later, and this is ${job.cmake.version}.`);
    const outcome = await job_execute(log, 'ctest', commands_testCommand(job)).catch((error) => {
        if (error instanceof BuildError)
            return error;
        throw error;
    });
    const output = typeof outcome === 'string' ? outcome : outcome.tail;
    const report = (junit ? await readJUnit(junit) : undefined) ?? readClosingLines(output);
    onReport(report);
    if (report.failed.length > 0) {
        throw new BuildError(`${(0,errors/* plural */.LS)(report.failed.length, 'test')} failed: ${(0,errors/* listSome */.XT)(report.failed.map(({ name }) => name))}.`);
    }
    if (typeof outcome !== 'string')
        throw outcome;
    if (report.passed + report.skipped === 0 && !build.options['ctest-args']?.includes('--no-tests=ignore')) {
        throw new BuildError('no tests were found. Call enable_testing() in the top CMakeLists.txt, check ctest-args, or turn test off.');
    }
}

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
    const skip = (relative) => /(^|\/)\.(git|cmany)$/.test(relative) || (relative.includes('-') && isOurs(external_node_path_default().join(folder, relative)));
    return walk(folder, skip);
}
/** Knows what files hold. A file is read once for as long as the file system reports no change to it. */
class Contents {
    known = new Map();
    listings = new Map();
    /** A path that ends in `/` stands for all that the folder holds. */
    of(file) {
        if (file.endsWith('/'))
            return { hash: this.ofFolder(file), time: 0 };
        const stats = statOf(file);
        if (!stats?.isFile())
            return ABSENT;
        const stamp = stampOf(stats);
        let content = this.known.get(file);
        if (content?.stamp !== stamp) {
            const { hash, probes } = attempt(() => read(file)) ?? { hash: `unreadable ${stamp}` };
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
        const [content, stats] = [this.known.get(file), statOf(file)];
        if (content && stats)
            this.known.set(file, { ...content, time: stats.mtimeMs, stamp: stampOf(stats) });
        return true;
    }
    ofFolder(folder) {
        return digest_digest([...sourceFiles(folder)].sort().map((file) => [file, this.of(folder + file).hash]));
    }
}
const stampOf = ({ size, mtimeMs, ctimeMs }) => `${size} ${mtimeMs} ${ctimeMs}`;
/**
 * A fingerprint of the names, sizes and times in one of the system's folders. They are too large to read, and
 * a package manager gives a changed file another time.
 */
function listingOf(folder, deep) {
    const hash = (0,external_node_crypto_.createHash)('sha1');
    const files = deep ? [...walk(folder)] : (attempt(() => external_node_fs_default().readdirSync(folder)) ?? []);
    for (const file of files.sort()) {
        const stats = statOf(`${folder}/${file}`);
        if (stats?.isFile())
            hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`);
    }
    return hash.digest('base64url');
}

;// CONCATENATED MODULE: ./src/cmake/graph/graph.ts



/** One spelling for each file: absolute, with `/`, and in lower case on Windows. */
function graph_keyOf(folder, file, windows = host_environment/* ON_WINDOWS */.M4) {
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
    return readText(file)
        ?.replace(/\\\r?\n/g, ' ')
        .split('\n')
        .flatMap((rule) => makeWords(/:(?:\s|$)(.*)/s.exec(rule)?.[1] ?? ''));
}
/** The folder that a command starts by changing to. */
function workingFolder(command, tree) {
    const [, quoted, bare] = /^(?:\S*cmd(?:\.exe)? \/C ")?cd (?:\/[dD] )?(?:"([^"]*)"|(\S+)) &&/.exec(command) ?? [];
    return graph_keyOf(tree, quoted ?? bare ?? '.');
}

;// CONCATENATED MODULE: ./src/cmake/graph/make.ts



/** Reads the part of Make's language that CMake writes. */
function parse(tree, file, into = { rules: new Map(), phony: new Set(), variables: new Map() }) {
    let rule;
    for (const line of linesOf(external_node_path_default().resolve(tree, file))) {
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
    const list = /CMAKE_DEPENDS_DEPENDENCY_FILES\r?\n([^]*?)^\s*\)/m.exec(readText(external_node_path_default().join(folder, 'DependInfo.cmake')) ?? '')?.[1];
    return new Map([...(list ?? '').matchAll(/"[^"]*" "([^"]*)" "[^"]*" "([^"]*)"/g)].map((row) => [row[1], row[2]]));
}
/** The commands that CMake itself puts into the recipe of a link. */
const LINKING = /cmake_link_script|cmake_symlink_|cmake_clean_target\.cmake|objects\.a|vs_link_/;
/** Reads the graph of a tree of "Unix Makefiles" or "MinGW Makefiles". */
function readMakeGraph(tree, targets) {
    const root = graph_keyOf(tree, '.');
    const key = interning((each) => graph_keyOf(root, each));
    const intern = interning();
    const producers = new Map();
    function addTarget(file) {
        const { rules, phony, variables } = parse(tree, file);
        const depfiles = depfilesOf(external_node_path_default().dirname(external_node_path_default().resolve(tree, file)));
        // Link scripts and response files are part of the command.
        const inline = (line) => {
            const folder = workingFolder(line, root);
            const insert = (text, pattern) => text.replace(pattern, (all, name) => `${all} ${readText(external_node_path_default().resolve(folder, name)) ?? ''}`);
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
            return reads?.map((file) => external_node_path_default().isAbsolute(file) ? key(file) : graph_keyOf(workingFolder(step.command, root), file));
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
    const log = attempt(() => external_node_fs_default().readFileSync(file));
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
    for (const line of linesOf(external_node_path_default().resolve(tree, file))) {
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
    const root = graph_keyOf(tree, '.');
    const key = interning((each) => graph_keyOf(root, each));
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
            depfile: depfile && !own('deps') && !ofRule('deps') ? graph_keyOf(root, depfile) : undefined,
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
    const root = graph_keyOf(tree, '.');
    if (external_node_fs_default().existsSync(external_node_path_default().join(tree, 'build.ninja'))) {
        return readNinjaGraph(tree, 'build.ninja', ['build.ninja']).steps[0]?.inputs ?? [];
    }
    const list = /CMAKE_MAKEFILE_DEPENDS\r?\n([^]*?)^\s*\)/m.exec(readText(external_node_path_default().join(tree, 'CMakeFiles/Makefile.cmake')) ?? '')?.[1];
    return [...(list ?? '').matchAll(/"(.*)"/g)].map((row) => graph_keyOf(root, row[1]));
}

;// CONCATENATED MODULE: ./src/cache/mentions.ts



function commandWords(line) {
    const unwrapped = line.replace(/^\S*cmd(\.exe)? \/C "(.*)"\s*$/s, '$2');
    const word = host_environment/* ON_WINDOWS */.M4 ? /(?:"[^"]*"|[^\s"])+/g : /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g;
    return (unwrapped.match(word) ?? []).map((each) => host_environment/* ON_WINDOWS */.M4 ? each.replaceAll('"', '') : each.replace(/\\(.)|["']/g, '$1'));
}
const INCLUDE = /^(?:-I|\/I|-isystem|-iquote|-idirafter|-imsvc|[-/]external:I)(.*)$/;
const LIBRARY_FOLDER = /^(?:-L|[-/]LIBPATH:)(.*)$/;
/** Words that say where a tool writes, or what it records, and not what it reads. */
const NOT_READ = /^-(o$|M[FT]$|f\w+-prefix-map|Wl,-rpath|Wl,-soname|Wl,--out-implib|Wl,--dependency-file)|^\/(Fd|Fo|out:|implib:|pdb:)/;
function mentionsIn(command, tree) {
    const found = { paths: [], programs: [], includeFolders: [], libraryFolders: [], libraries: [] };
    for (const line of command.split('\n')) {
        const folder = workingFolder(line, tree);
        const key = (file) => graph_keyOf(folder, file);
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
    return [...libraryFolders, ...implicitFolders].flatMap((folder) => names.map((name) => graph_keyOf(folder, name)));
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
    return digest_digest(await Promise.all([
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
    const graph = readGraph(buildDir, configOf(build), buildDir === build.buildDir ? build.options.targets : undefined);
    if (!graph)
        return undefined;
    const [tree, workspace, project] = [buildDir, workspaceDir, build.projectDir].map((folder) => graph_keyOf(folder, '.'));
    const implicit = (variable) => detected(buildDir, cmake.version, variable).map((folder) => graph_keyOf(tree, folder));
    const [includeFolders, linkFolders] = [
        implicit('IMPLICIT_INCLUDE_DIRECTORIES'),
        implicit('IMPLICIT_LINK_DIRECTORIES'),
    ];
    const produced = new Set(graph.steps.flatMap((step) => (step.kind === 'alias' ? [] : step.outputs)));
    const native = graph.steps.some((step) => usesNative(step.command + (step.script ?? '')))
        ? await nativeFingerprint(job)
        : '';
    // Every link reads the C library and start-up files without naming them.
    const systemLibraries = digest_digest(linkFolders.map((folder) => contents.ofSystemFolder(folder, false)));
    const commandDigest = memo((command) => digest_digest(command, usesNative(command) && native));
    // The cache key vouches for these, and they are large.
    const tools = new Set([cmake.path, build.compiler.cxx, build.compiler.c].map((tool) => tool && graph_keyOf(tree, tool)));
    const mentions = memo((command) => mentionsIn(command, tree));
    const named = memo((command) => {
        const { paths, programs } = mentions(command);
        const found = programs
            .flatMap((program) => (0,host_environment/* which */.K7)(program, build.environment) ?? [])
            .map((file) => graph_keyOf(tree, file));
        return [...paths, ...found].filter((file) => !tools.has(file) && !produced.has(file));
    });
    /** A source folder that a script names is read as a whole, as by `copy_directory` or an ExternalProject. */
    const scriptFolders = memo((step) => {
        const external = step.outputs.some((output) => /-stamp\/.*-(configure|build)$/.test(output));
        const candidates = [...named(step.script), ...(external ? [workingFolder(step.script, tree)] : [])];
        const isSource = (folder) => (isInside(workspace, folder) || isInside(project, folder)) &&
            !isInside(folder, project) &&
            !isInside(folder, tree) &&
            !isInside(external_node_path_default().posix.dirname(tree), folder) &&
            !isInside(external_node_path_default().dirname(build.installDir), folder);
        return candidates
            .filter((folder) => isSource(folder) && statOf(folder)?.isDirectory())
            .map((folder) => `${folder}/`);
    });
    const searched = memo((command) => libraryCandidates(mentions(command), linkFolders).filter((file) => !produced.has(file)));
    const includes = memo((command) => [...mentions(command).includeFolders, ...includeFolders]);
    return {
        tree,
        workspace,
        graph,
        produced,
        signatureOf: (step) => digest_digest(commandDigest(step.command), step.script && commandDigest(step.script), step.inputs, step.outputs, step.kind === 'link' && systemLibraries),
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
const fold = (name) => (host_environment/* ON_WINDOWS */.M4 ? name.toLowerCase() : name);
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
            if (file.endsWith('/') || statOf(file)?.isFile())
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
    const tree = graph_keyOf(job.build.buildDir, '.');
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

;// CONCATENATED MODULE: ./src/toolchain/flags.ts



/** The keys of an alias that apply to a compiler, the most specific first. */
const KEYS = {
    gcc: ['gcc', 'gnu'],
    clang: ['clang', 'gnu'],
    'apple-clang': ['clang', 'gnu'],
    intel: ['intel', 'gnu'],
    msvc: ['msvc'],
    'clang-cl': ['msvc'],
    other: ['gnu'],
};
/** Standards that older compilers know only by their draft names, and the versions that know the final ones. */
const DRAFTS = {
    '-std=c++20': { draft: '-std=c++2a', since: { gcc: 10, clang: 10, 'apple-clang': 12 } },
    '-std=c++23': { draft: '-std=c++2b', since: { gcc: 11, clang: 17, 'apple-clang': 16 } },
    '-std=c23': { draft: '-std=c2x', since: { gcc: 14, clang: 18, 'apple-clang': 17 } },
};
function lacksInstrument(name, { family, target }) {
    if (family === 'msvc' || family === 'clang-cl')
        return name !== 'asan';
    if (name === 'coverage')
        return false;
    if (target.system === 'windows')
        return family === 'gcc' || name === 'tsan' || name === 'msan';
    return name === 'msan' && (family === 'gcc' || target.system === 'mac');
}
/** The flags that a word stands for: an alias's, or the word itself. */
function expandAlias(word, compiler, own) {
    const alias = (0,spec_aliases/* findAlias */.G7)(word, own);
    if (!alias)
        return [word.replace(/^--(?=W[a-z])/, '-')]; // cmany's manual writes --Wall
    const flags = KEYS[compiler.family].map((key) => alias[key]).find(Boolean) ?? [];
    if (Object.hasOwn(own, word))
        return flags.flatMap((flag) => expandAlias(flag, compiler, {}));
    if (spec_aliases/* INSTRUMENTS */.zB.includes(word) && lacksInstrument(word, compiler)) {
        const fix = 'Use another compiler, or keep the two apart with a rule such as -ic clang++ or -is linux.';
        throw new errors/* InputError */.dz(`${compiler.family} for ${compiler.target.system} has no ${word}. ${fix}`);
    }
    return flags.map((flag) => {
        const standard = DRAFTS[flag];
        return standard && compiler.version[0] < (standard.since[compiler.family] ?? 0) ? standard.draft : flag;
    });
}
/** A bare word is a misspelt alias, unless it is the value of the flag before it, as in `-include config`. */
function refuseUnknownAliases(words, own) {
    const takesValue = /^(-(include|imacros|isystem|iquote|idirafter|isysroot|arch|target|framework|mllvm|x|z|X\w+|-param|-sysroot)|[-/](FI|[DUILl]))$/;
    const unknown = words.find((word, at) => /^[\w+]+$/.test(word) && !(0,spec_aliases/* findAlias */.G7)(word, own) && !takesValue.test(words[at - 1] ?? ''));
    if (unknown === undefined)
        return;
    const names = [...Object.keys(spec_aliases/* BUILT_IN_ALIASES */.g9), ...Object.keys(own)];
    const otherwise = ' A flag starts with - or /; "cmany help aliases" lists the aliases.';
    throw new errors/* InputError */.dz(`"${unknown}" is neither a flag nor an alias.${(0,errors/* suggest */.ZA)(unknown, names, otherwise)}`);
}
/** Of several values for one name, the last is left. */
function lastOfEach(assignments = []) {
    return [...new Map(assignments.map((each) => [(0,spec_values/* nameOf */.Vb)(each), each])).values()];
}
function guessType(name, value) {
    if (/^(ON|OFF|TRUE|FALSE|YES|NO)$/i.test(value))
        return 'BOOL';
    if (value.includes(';'))
        return 'STRING';
    if (/_(FILE|FILEPATH|EXECUTABLE|PROGRAM|COMPILER)$/.test(name))
        return 'FILEPATH';
    return /(DIR|DIRECTORY|_PATH|_PREFIX|_ROOT)$/.test(name) ? 'PATH' : 'STRING';
}
/** What a build's flags come to with its compiler. */
function resolveFlags(values, compiler, own) {
    const { cflags = [], cxxflags = [] } = values;
    const namedBy = (word) => Object.hasOwn(own, word)
        ? (KEYS[compiler.family].map((key) => own[word][key]).find(Boolean) ?? [])
        : [word];
    const expand = (words, others) => {
        refuseUnknownAliases(words, own);
        const present = words.flatMap(namedBy);
        const shared = others
            .flatMap(namedBy)
            .filter((word) => spec_aliases/* INSTRUMENTS */.zB.includes(word) && !present.includes(word));
        return [...new Set(shared), ...words].flatMap((word) => expandAlias(word, compiler, own));
    };
    return {
        variables: lastOfEach(values['cmake-vars']).map((variable) => {
            const [, name = '', type, value = ''] = spec_values/* VARIABLE */.TZ.exec(variable) ?? [];
            return { name, type: type ?? guessType(name, value), value };
        }),
        defines: lastOfEach(values.defines),
        cflags: expand(cflags, cxxflags),
        cxxflags: expand(cxxflags, cflags),
        ldflags: values.ldflags ?? [],
        linkFeatures: lastOfEach(values['link-features']),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/deps.ts















const DEPS_VERSION = 1;
/** The job that builds a build's dependencies with its flags and tools, if it has any. */
function deps_depsJobOf(job) {
    const { build } = job;
    const [given, installDir] = [(0,spec_options/* textOf */.b6)(build.options, 'deps'), depsPrefixOf(build)];
    if (!given || !installDir)
        return undefined;
    const candidates = [folderOfProject(given), folderOfProject(external_node_path_default().resolve(build.projectDir, given))];
    const projectDir = candidates.find((folder) => external_node_fs_default().existsSync(external_node_path_default().join(folder, 'CMakeLists.txt'))) ?? candidates[0];
    requireProject(projectDir, 'deps');
    // An ExternalProject gets no variables from its parent, but it does get the environment.
    const { compiler, namesCompiler, toolchain, generator, preset } = build;
    const handedDown = {
        CC: namesCompiler ? compiler.c : undefined,
        CXX: namesCompiler ? compiler.cxx : undefined,
        CMAKE_TOOLCHAIN_FILE: toolchain?.file,
        CMAKE_GENERATOR: generator.name,
        CMAKE_BUILD_TYPE: configOf(build),
        ...flagVariables(build).env,
    };
    const env = [
        ...(build.options.env ?? []),
        ...Object.entries(handedDown).flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])),
    ];
    // A preset belongs to the main project, so its variables are passed one by one.
    const inherited = [...(preset?.variables ?? []), `CMAKE_PREFIX_PATH=${withSlashes(installDir)}`];
    const values = { 'cmake-vars': [...inherited, ...(build.options['cmake-vars'] ?? [])] };
    const variables = resolveFlags(values, compiler, {}).variables.filter(({ name }) => !/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE)$/.test(name));
    const options = { ...build.options, env, deps: undefined, targets: undefined };
    const buildDir = commands_ownFile(build, 'deps', 'build');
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
    return Object.fromEntries([...walk(prefix)].map((file) => {
        const { hash, time } = contents.of(external_node_path_default().join(prefix, file));
        return [file, [hash, time]];
    }));
}
const hashesOf = (installed) => digest_digest(Object.entries(installed)
    .map(([file, [hash]]) => [file, hash])
    .sort());
/** Everything that the dependency project and the projects inside it read, and their source folders. */
async function inputsOf(deps, main, contents) {
    const { buildDir, installDir, projectDir } = deps.build;
    const files = [...walk(buildDir)];
    const homes = files
        .filter((file) => external_node_path_default().basename(file) === 'CMakeCache.txt')
        .flatMap((file) => readCache(external_node_path_default().join(buildDir, external_node_path_default().dirname(file))).get('CMAKE_HOME_DIRECTORY')?.value ?? []);
    const folders = [projectDir, ...homes]
        .filter((folder) => !isInside(folder, main.build.projectDir))
        .map((folder) => `${withSlashes(folder)}/`);
    const all = [...folders, ...(await nestedInputs(deps, process.cwd(), contents, files))];
    return all.filter((file) => !isInside(main.build.buildDir, file) && !isInside(installDir, file));
}
/**
 * Builds and installs the dependencies, unless nothing that they are made from changed. They are then made from
 * nothing, because an ExternalProject does not notice changes by itself.
 */
async function buildDeps(main, deps) {
    const { log } = main;
    const { buildDir, installDir } = deps.build;
    const contents = new Contents();
    const stateFile = commands_ownFile(main.build, 'deps', 'state.json');
    const stored = files_readJson(stateFile);
    const state = stored?.version === DEPS_VERSION && stored.inputs && stored.installed ? stored : undefined;
    const setup = digest_digest(configureFingerprint(deps), toolsFingerprint(deps));
    // A prefix outside the tree is not cached with it, so the tree keeps a copy.
    const copy = isInside(main.build.buildDir, installDir) ? undefined : commands_ownFile(main.build, 'deps', 'copy');
    const copyTree = (from, to) => external_node_fs_default().cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    requireOurs(installDir, 'deps-prefix');
    const changed = Object.entries(state?.inputs ?? {}).find(([file, hash]) => contents.of(file).hash !== hash)?.[0];
    if (state?.setup === setup && !changed) {
        const isWhole = () => hashesOf(listInstalled(installDir, contents)) === hashesOf(state.installed);
        if (copy && external_node_fs_default().existsSync(copy) && !isWhole()) {
            folders_empty(installDir);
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
        files_remove(stale);
    folders_empty(installDir);
    await runConfigure(deps);
    await job_execute(log, 'building the dependencies', commands_buildCommand(deps));
    if (external_node_fs_default().existsSync(external_node_path_default().join(buildDir, 'cmake_install.cmake')))
        await job_execute(log, 'installing the dependencies', commands_installCommand(deps));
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
    writeFile(stateFile, JSON.stringify({ version: DEPS_VERSION, setup, inputs, installed }));
    return { fingerprint: hashesOf(installed), rebuilt: true };
}

;// CONCATENATED MODULE: ./src/pipeline/pipeline.ts










const GOALS = ['configure', 'build', 'install'];
/** Builds, and tells whether there was anything to do. */
async function runBuild(job) {
    const output = await job_execute(job.log, 'the build', commands_buildCommand(job));
    return output
        .split('\n')
        .some((line) => line.trim() && !/no work to do|(Built|dependencies of) target /.test(line));
}
/** Keeps a tree that stays where it is. The build system's own view of what changed is enough there. */
function inPlace(job, options) {
    let rebuilt = false;
    return {
        open: () => retool(job),
        configure: (deps) => configureInPlace(job, { ...options, deps: deps?.fingerprint }),
        build: async () => void (rebuilt = await runBuild(job)),
        installMode: () => (rebuilt ? 'rebuilt' : 'unchanged'),
    };
}
/** Takes one build through its phases: dependencies, configure, build, test, install, package and `run`. */
async function runPipeline(job, goal, keeper, results, then) {
    const { build, log } = job;
    checkJob(job);
    const depsJob = deps_depsJobOf(job);
    await withLock(build.buildDir, async () => {
        claimTree(build.buildDir);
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
            await log.phase('run', () => job_execute(log, 'the command', commands_userCommand(build, [line], build.buildDir)));
        await then?.();
    });
}
/** The commands that take a build to its goal from nothing, for `--dry-run`. */
function commandsOf(job, goal) {
    const { build, cmake } = job;
    const configure = (each) => {
        const command = configureCommand(each);
        const copy = { tool: cmake.path, args: ['-E', 'copy', HOOK_SOURCE, ownFile(each.build, 'hook.cmake')] };
        return command.args.some((arg) => arg.endsWith('/hook.cmake')) ? [copy, command] : [command];
    };
    const deps = depsJobOf(job);
    const commands = [
        ...(deps ? [...configure(deps), buildCommand(deps), installCommand(deps)] : []),
        ...configure(job),
    ];
    if (goal !== 'configure')
        commands.push(buildCommand(job));
    if (goal !== 'configure' && isOn(build.options, 'test'))
        commands.push(testCommand(job));
    if (goal === 'install')
        commands.push(installCommand(job));
    if (goal !== 'configure' && build.options.package?.length)
        commands.push(packageCommand(job));
    const line = textOf(build.options, 'run');
    return line ? [...commands, userCommand(build, [line], build.buildDir)] : commands;
}

;// CONCATENATED MODULE: ./src/plan/rules.ts




function itemNames({ combination, compilerNames = [] }, of) {
    const { name, value } = combination.items[of];
    return of === 'compiler' ? [name, value, ...compilerNames] : [name];
}
function spellings({ combination, fullNames = [] }) {
    return [combination.name, ...fullNames].flatMap((name) => name.includes('+') ? [name, name.replaceAll('+', 'x')] : [name]);
}
/** For each candidate, whether one value of a rule matches it. */
function matching(rule, value, candidates) {
    const { of } = spec_options/* OPTIONS */.lw[rule.option];
    if (!of)
        return search(value, candidates.map(spellings), rule.place);
    const wanted = (0,spec_names/* canonical */.$N)(of, value);
    return candidates.map((each) => itemNames(each, of).some((name) => (0,spec_names/* canonical */.$N)(of, name) === wanted));
}
/** The command's rules, which judge every candidate, then each item's, which judge those that hold the item. */
function scopes(spec, candidates) {
    const scoped = new Map(spec.rules.map((rule) => [rule, { subjects: candidates }]));
    for (const candidate of candidates) {
        for (const of of spec_options/* ITEM_CLASSES */.v9) {
            const item = candidate.combination.items[of];
            for (const rule of item.rules) {
                if (!scoped.has(rule))
                    scoped.set(rule, { owner: item.name, subjects: [] });
                scoped.get(rule).subjects.push(candidate);
            }
        }
    }
    return scoped;
}
/** Keeps the candidates that pass every rule. The first rule that a candidate fails is its reason. */
function applyRules(spec, candidates) {
    const reasons = new Map();
    const warnings = [];
    for (const [rule, { owner, subjects }] of scopes(spec, candidates)) {
        const { short, of } = spec_options/* OPTIONS */.lw[rule.option];
        const needed = rule.option.endsWith('-all') ? rule.values.length : 1;
        const hits = new Uint32Array(subjects.length);
        for (const value of rule.values) {
            const matches = matching(rule, value, subjects);
            matches.forEach((match, at) => (hits[at] += Number(match)));
            if (matches.includes(true) || spec.replaced.includes(value))
                continue;
            if (owner && matching(rule, value, candidates).includes(true))
                continue;
            const names = candidates
                .slice(0, 5000)
                .flatMap((each) => (of ? itemNames(each, of) : [each.combination.name]));
            const closest = (0,errors/* nearest */.pA)(value, new Set(names));
            warnings.push(`${(0,errors/* describePlace */.df)(rule.place)}: "${value}" matches nothing. The nearest name is "${closest}".`);
        }
        const reason = `${owner ? `${owner}: ` : ''}-${short} ${rule.values.join(',')}`;
        const excludes = rule.option.startsWith('exclude');
        subjects.forEach((subject, at) => {
            const matched = hits[at] >= needed;
            if (matched === excludes && rule.values.length > 0 && !reasons.has(subject))
                reasons.set(subject, `the rule "${reason}"`);
        });
    }
    const selection = { kept: [], dropped: [], warnings };
    for (const candidate of candidates) {
        const reason = reasons.get(candidate) ?? candidate.combination.impossible;
        if (reason)
            selection.dropped.push({ name: candidate.fullNames?.[0] ?? candidate.combination.name, reason });
        else
            selection.kept.push(candidate);
    }
    return selection;
}
/** Narrows a selection to the build of one name, planned or full. */
function pickByName({ kept, dropped }, name) {
    const picked = kept.filter((each) => spellings(each).includes(name));
    if (picked.length > 0)
        return picked;
    const place = { source: 'name', text: name };
    const gone = dropped.find((each) => each.name === name);
    if (gone)
        throw new errors/* InputError */.dz(`this build is dropped: ${gone.reason}.`, place);
    const names = kept.map((each) => each.combination.name);
    throw new errors/* InputError */.dz(`the items make no build of this name.${(0,errors/* suggest */.ZA)(name, names)}`, place);
}
function refuseEmpty({ kept, dropped }, options) {
    if (kept.length > 0 || (0,spec_options/* isOn */.Mp)(options, 'allow-empty'))
        return;
    const counts = new Map();
    for (const { reason } of dropped)
        counts.set(reason, (counts.get(reason) ?? 0) + 1);
    const lines = [...counts].slice(0, 10).map(([reason, count]) => `\n  ${count} dropped: ${reason}`);
    throw new errors/* InputError */.dz(`no build is left. Change the items or the rules, or set allow-empty.${lines.join('')}`);
}
/** Drops repeats of one build, and refuses two different builds whose names a file system cannot tell apart. */
function uniqueNames(builds, nameOf, meaningOf) {
    const byName = new Map();
    for (const build of builds) {
        const name = nameOf(build);
        const twin = byName.get(name.toLowerCase());
        if (twin === undefined)
            byName.set(name.toLowerCase(), build);
        else if (nameOf(twin) !== name) {
            throw new errors/* InputError */.dz(`the builds ${nameOf(twin)} and ${name} differ only in letter case. Rename one of the items.`);
        }
        else if (JSON.stringify(meaningOf(twin)) !== JSON.stringify(meaningOf(build))) {
            throw new errors/* InputError */.dz(`two different builds are named ${name}. Rename an item, or drop one with a rule.`);
        }
    }
    return [...byName.values()];
}

;// CONCATENATED MODULE: ./src/plan/runners.ts





/** GitHub's hosted runners. They drift, so every label is here. A system's first architecture is its default. */
const RUNNERS = {
    linux: { x86_64: 'ubuntu-latest', x86: 'ubuntu-latest', arm64: 'ubuntu-26.04-arm' },
    mac: { arm64: 'macos-latest', x86_64: 'macos-26-intel', universal: 'macos-latest' },
    ios: { arm64: 'macos-latest', x86_64: 'macos-latest' },
    windows: { x86_64: 'windows-latest', x86: 'windows-latest', arm64: 'windows-11-arm' },
};
/** The runners that have a Visual Studio, and its toolsets there. Without a label, the table above applies. */
const STUDIOS = {
    2026: { toolsets: ['v145', 'v143', 'v142', 'ClangCL'] },
    2022: { label: 'windows-2022', toolsets: ['v143', 'v142', 'ClangCL'] },
};
function runnersOf(system) {
    return new Map(Object.hasOwn(RUNNERS, system) ? Object.entries(RUNNERS[system]) : []);
}
function defaultArchitecture(system) {
    return [...runnersOf(system).keys()][0] ?? 'x86_64';
}
function studioRunner(studio, name) {
    const hosted = STUDIOS[studio.year];
    if (hosted?.toolsets.includes(studio.toolset))
        return hosted.label;
    const missing = hosted ? `the toolset ${studio.toolset}` : `Visual Studio ${studio.year}`;
    const toolset = STUDIOS[2022].toolsets.includes(studio.toolset) ? studio.toolset : 'v142';
    const other = `vs2022_${toolset.replace('ClangCL', 'clang')}`;
    throw new errors/* InputError */.dz(`${name}: no hosted runner has ${missing}. Use ${other}, or name a machine with --runner.`);
}
/** The labels of the runner for a combination. `flags` are all of its flags, the command's included. */
function pickRunner({ name, items, presetToolchain }, flags) {
    if (flags.runner?.length)
        return flags.runner;
    const system = (0,spec_names/* canonical */.$N)('system', items.system.name);
    const runners = runnersOf(system);
    const linux = RUNNERS.linux.x86_64;
    const studio = parseVisualStudio(items.compiler.value);
    const crossCompiler = /^\w+-([\w.]+-)*(linux|none|elf)(-[\w.]+)*-(g\+\+|gcc)/.test(items.compiler.name);
    const toolchain = flags.toolchain ?? (0,spec_values/* variableIn */.SD)(flags['cmake-vars'], 'CMAKE_TOOLCHAIN_FILE') ?? presetToolchain;
    const needsOwnSystem = runners.size > 0 && system !== 'linux';
    if ((toolchain || crossCompiler) && !needsOwnSystem)
        return [linux];
    let label = runners.get((0,spec_names/* canonical */.$N)('architecture', items.architecture.name));
    if (studio)
        label = studioRunner(studio, name) ?? label;
    if (toolchain)
        label ??= runners.get(defaultArchitecture(system));
    // A name of the user's own, such as "alpine", for a container.
    if (runners.size === 0 && (0,spec_options/* textOf */.b6)(flags, 'container')) {
        label = runnersOf('linux').get((0,spec_names/* canonical */.$N)('architecture', items.architecture.name));
    }
    if (label)
        return [label];
    const target = `${items.system.name} on ${items.architecture.name}`;
    const fix = 'Give one of its items --runner LABEL or a toolchain (-T FILE), or drop it with a rule.';
    throw new errors/* InputError */.dz(`${name}: there is no hosted runner for ${target}. ${fix}`);
}

;// CONCATENATED MODULE: ./src/toolchain/target.ts

const CMAKE_SYSTEMS = {
    linux: 'Linux',
    windows: 'Windows',
    mac: 'Darwin',
    freebsd: 'FreeBSD',
};
const CMAKE_PROCESSORS = { arm64: 'aarch64', x86: 'i686' };
const CLANG_CL_TRIPLES = { x86_64: 'x86_64', x86: 'i686', arm64: 'aarch64' };
const isIntel = (architecture) => architecture === 'x86' || architecture === 'x86_64';
const familyOf = (architecture) => (/^armv[5-7]/.test(architecture) ? 'arm' : architecture);
function canRun(host, system, architecture) {
    if (system !== host.system)
        return false;
    if (familyOf(architecture) === host.architecture || architecture === 'universal')
        return true;
    if (host.architecture === 'x86_64')
        return architecture === 'x86';
    // macOS and Windows on ARM translate Intel programs.
    return host.architecture === 'arm64' && host.system !== 'linux' && isIntel(architecture);
}
/** Why a native compiler would not do for what is wanted; undefined if it would. */
function foreignTo(host, wanted) {
    const native = {
        family: host.system === 'mac' ? 'apple-clang' : 'gcc',
        version: [0, 0],
        target: host,
    };
    const result = planTarget(wanted, native, host);
    return typeof result === 'string' ? result : undefined;
}
/**
 * How a compiler reaches the wanted platform, or the reason why it cannot. This is where a native binary is kept
 * from getting a foreign name.
 */
function planTarget(wanted, { family, target: own }, host) {
    const named = (of) => (wanted.atHome && !(0,spec_names/* isWellKnown */.MZ)(of, wanted[of]) ? own[of] : wanted[of]);
    const [system, architecture] = [named('system'), named('architecture')];
    const switchesWidth = isIntel(architecture) && isIntel(own.architecture) && architecture !== own.architecture;
    const widthFlags = switchesWidth && family !== 'msvc' ? [architecture === 'x86' ? '-m32' : '-m64'] : [];
    if (wanted.crossing) {
        const native = own.system === host.system && own.architecture === host.architecture;
        return { flags: widthFlags, variables: [], runnable: native && canRun(host, system, architecture) };
    }
    const runnable = canRun(host, system, architecture);
    const fix = 'and it has no toolchain (-T) or cross compiler';
    const ios = system === 'ios' && own.system === 'mac';
    if (system !== own.system && !ios) {
        const hint = (0,spec_names/* isWellKnown */.MZ)('architecture', system)
            ? `; ${system} is an architecture, which goes after -a`
            : '';
        return `it is for ${system}, the compiler builds for ${own.system}, ${fix}${hint}`;
    }
    if (own.system === 'mac' && family !== 'gcc' && ['arm64', 'x86_64', 'universal'].includes(architecture)) {
        const variables = [
            `CMAKE_OSX_ARCHITECTURES=${architecture === 'universal' ? 'arm64;x86_64' : architecture}`,
        ];
        if (ios)
            variables.push('CMAKE_SYSTEM_NAME=iOS');
        if (ios && architecture === 'x86_64')
            variables.push('CMAKE_OSX_SYSROOT=iphonesimulator');
        return { flags: [], variables, runnable };
    }
    let flags = widthFlags;
    if (family === 'clang-cl' &&
        architecture !== own.architecture &&
        Object.hasOwn(CLANG_CL_TRIPLES, architecture)) {
        flags = [`--target=${CLANG_CL_TRIPLES[architecture]}-pc-windows-msvc`];
    }
    else if (ios || (familyOf(architecture) !== own.architecture && widthFlags.length === 0)) {
        return `it is for ${architecture}, the compiler builds for ${own.architecture}, ${fix}`;
    }
    const processor = system === 'windows' && architecture === 'arm64'
        ? 'ARM64'
        : (CMAKE_PROCESSORS[architecture] ?? architecture);
    const cross = [
        `CMAKE_SYSTEM_NAME=${CMAKE_SYSTEMS[system] ?? 'Generic'}`,
        `CMAKE_SYSTEM_PROCESSOR=${processor}`,
    ];
    return { flags, variables: runnable ? [] : cross, runnable };
}

;// CONCATENATED MODULE: ./src/toolchain/resolve.ts
















/** The folder that holds the build trees or the install trees. */
function rootOf(options, kind) {
    return external_node_path_default().resolve(expandHome((0,spec_options/* textOf */.b6)(options, `${kind}-dir`) ?? kind));
}
const jobsOf = (options) => (0,spec_options/* numberOf */.rl)(options, 'jobs') ?? external_node_os_default().availableParallelism();
function wantedBy({ items }, options, requested, tools) {
    const variables = [...(tools?.preset?.variables ?? []), ...(options['cmake-vars'] ?? [])];
    const ownTarget = [options.cxxflags, options.cflags]
        .flat()
        .some((flag) => /^--?target(=|$)/.test(flag ?? ''));
    return {
        system: (0,spec_names/* canonical */.$N)('system', items.system.name),
        architecture: (0,spec_names/* canonical */.$N)('architecture', items.architecture.name),
        crossing: Boolean(tools?.toolchain?.crossCompiling || (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_SYSTEM_NAME') || ownTarget),
        atHome: requested && Boolean(options.runner ?? options.container),
    };
}
/** Where the user named no system or architecture, a cross compiler decides. */
function targetOf({ implied }, wanted, { compiler, studio }) {
    const isNative = compiler.target.system === host_environment/* HOST */.jg.system && compiler.target.architecture === host_environment/* HOST */.jg.architecture;
    const decided = implied
        .filter((of) => of === 'system' || of === 'architecture')
        .map((of) => [of, compiler.target[of]]);
    const target = planTarget(isNative ? wanted : { ...wanted, ...Object.fromEntries(decided) }, compiler, host_environment/* HOST */.jg);
    // Visual Studio's platform does all that the variables would.
    return studio && typeof target !== 'string' ? { ...target, variables: [] } : target;
}
async function resolve_probe(combination, spec, requested, purpose) {
    const skipped = (foreign) => ({ combination, outcome: { foreign } });
    if (combination.impossible)
        return skipped(combination.impossible);
    const { items } = combination;
    const options = (0,spec_options/* mergeValues */.D3)(spec.options, itemFlags(combination));
    let tools;
    try {
        tools = await toolsFor(items.compiler.value, (0,spec_names/* canonical */.$N)('architecture', items.architecture.name), options);
    }
    catch (error) {
        if (!(error instanceof errors/* InputError */.dz))
            throw error;
        // A machine is not expected to have another system's native compiler.
        const isCross = options.toolchain ?? tripletOf(items.compiler.name);
        const foreign = !isCross && foreignTo(host_environment/* HOST */.jg, wantedBy(combination, options, requested));
        return foreign ? skipped(foreign) : { combination, outcome: { error } };
    }
    if (tools.studio && host_environment/* HOST */.jg.system !== 'windows' && purpose !== 'export')
        return skipped('Visual Studio runs only on Windows');
    const target = targetOf(combination, wantedBy(combination, options, requested, tools), tools);
    if (typeof target === 'string')
        return skipped(target);
    const { compiler } = tools;
    const fullNames = [buildName(items, compiler.name), buildName(items, compiler.plainName)];
    const name = (0,spec_options/* isOn */.Mp)(options, 'plain-names') ? fullNames[1].replaceAll('+', 'x') : fullNames[0];
    const compilerNames = [compiler.name, compiler.plainName, compiler.stem];
    return { combination, fullNames, compilerNames, outcome: { tools, target, name } };
}
function finish(planned, spec, { tools, target, name }) {
    const options = (0,spec_options/* mergeValues */.D3)(spec.options, itemFlags(planned));
    const buildDir = external_node_path_default().join(rootOf(options, 'build'), name);
    const installDir = external_node_path_default().join(rootOf(options, 'install'), name);
    if (buildDir === installDir)
        throw new errors/* InputError */.dz('build-dir and install-dir are the same folder. Choose two.');
    try {
        const flags = resolveFlags(options, tools.compiler, spec.aliases);
        return {
            ...tools,
            ...flags,
            name,
            planned,
            spec,
            options,
            target,
            projectDir: projectDirOf(options),
            buildDir,
            installDir,
        };
    }
    catch (error) {
        throw error instanceof errors/* InputError */.dz ? new errors/* InputError */.dz(error.message, { source: planned.name }) : error;
    }
}
/** With a planned name, the other combinations need no probing. */
function narrowByName(combinations, name) {
    const named = combinations.filter((combination) => combination.name === name);
    return named.length > 0 ? named : combinations;
}
/**
 * The builds that this machine makes of some combinations. One for another platform is skipped, unless it was
 * asked for by name or by a matrix entry.
 */
async function resolveBuilds(spec, all, purpose = 'items') {
    const name = (0,spec_options/* textOf */.b6)(spec.options, 'name');
    const requested = purpose === 'entry' || name !== undefined;
    const combinations = narrowByName(all, name);
    const probed = [];
    // In batches: different compilers are probed side by side, and a large matrix does not pile up.
    for (let at = 0; at < combinations.length; at += 500) {
        probed.push(...(await Promise.all(combinations.slice(at, at + 500).map((each) => resolve_probe(each, spec, requested, purpose)))));
    }
    const selection = applyRules(spec, probed);
    const builds = [];
    const skipped = [];
    for (const { combination, outcome } of name ? pickByName(selection, name) : selection.kept) {
        if ('error' in outcome)
            throw outcome.error;
        if (!('foreign' in outcome))
            builds.push(finish(combination, spec, outcome));
        else if (requested)
            throw new errors/* InputError */.dz(`${combination.name} cannot be built on this machine: ${outcome.foreign}.`);
        else
            skipped.push({ name: combination.name, reason: outcome.foreign });
    }
    const kept = uniqueNames(builds, (build) => build.name, (build) => [build.options, build.compiler.macros, realCompiler(build)]);
    refuseEmpty({ kept, dropped: [...selection.dropped, ...skipped], warnings: [] }, spec.options);
    return {
        kept,
        dropped: selection.dropped,
        skipped,
        warnings: combinations === all ? selection.warnings : [],
    };
}
const realCompiler = ({ compiler }) => realPath(compiler.cxx ?? compiler.c ?? '.');
/** Every combination of a spec, with this machine's system and processor for the omitted items. */
function combineHere(spec) {
    const presets = presetsOf(projectDirOf(spec.options));
    const architecture = (system) => system === host_environment/* HOST */.jg.system ? host_environment/* HOST */.jg.architecture : defaultArchitecture(system);
    return combine(spec, { system: host_environment/* HOST */.jg.system, architecture, presets });
}

;// CONCATENATED MODULE: ./src/toolchain/setup.ts







/** The package that brings a compiler, or undefined if there is none to be had. */
function compilerPackage(compiler, manager) {
    const triplet = tripletOf(compiler);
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
    const tool = (0,host_environment/* which */.K7)(gcc, env);
    if (/\/(32|i386[^/]*)\//.test(await ask(tool, ['-m32', '-print-file-name=libstdc++.a'], env)))
        return undefined;
    const version = /\d+$/.exec(gcc)?.[0] ?? (await ask(tool, ['-dumpversion'], env)).split('.')[0];
    return version ? `g++-${version}-multilib` : 'g++-multilib';
}
async function isInstalled(name, manager, env) {
    if (manager === 'brew')
        return (await ask((0,host_environment/* which */.K7)('brew', env), ['list', '--versions', name], env)) !== '';
    return (await ask((0,host_environment/* which */.K7)('dpkg-query', env), ['-W', '-f=${db:Status-Status}', name], env)).startsWith('installed');
}
async function missingFor(combination, options, manager, env) {
    const { compiler, architecture, system } = combination.items;
    const lacks = (tool) => !(0,host_environment/* which */.K7)(tool, env);
    const generator = (0,spec_options/* textOf */.b6)(options, 'generator') ?? 'Ninja';
    const launcher = (0,spec_options/* textOf */.b6)(options, 'launcher') ?? 'none';
    const native = (0,spec_names/* canonical */.$N)('system', system.name) === host_environment/* HOST */.jg.system;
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
            host_environment/* HOST */.jg.architecture === 'x86_64' &&
            (0,spec_names/* canonical */.$N)('architecture', architecture.name) === 'x86' &&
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
    const env = (0,host_environment/* inheritedEnvironment */.aJ)();
    const [apt, brew] = [(0,host_environment/* which */.K7)('apt-get', env), (0,host_environment/* which */.K7)('brew', env)];
    const tool = apt ?? brew;
    if (!tool)
        return undefined;
    const missing = new Set();
    const asked = new Set();
    for (const combination of combinations) {
        const options = (0,spec_options/* mergeValues */.D3)(command, itemFlags(combination));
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
    const sudo = process.getuid?.() === 0 ? '' : (0,host_environment/* which */.K7)('sudo', env);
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
    const named = narrowByName(combinations, (0,spec_options/* textOf */.b6)(spec.options, 'name'));
    const fits = ({ items }) => (0,spec_names/* canonical */.$N)('system', items.system.name) === host_environment/* HOST */.jg.system ||
        !(0,spec_names/* isWellKnown */.MZ)('system', items.system.name) ||
        tripletOf(items.compiler.name) ||
        Object.values(items).some((item) => item.flags.toolchain) ||
        spec.options.toolchain;
    const kept = applyRules(spec, named.map((combination) => ({ combination }))).kept.map(({ combination }) => combination);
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
                await job_execute(log, `installing ${setup.packages.join(', ')}`, command);
            }
            catch (error) {
                // One unreachable package source need not stop what the others offer.
                if (!(error instanceof BuildError) || command === setup.commands.at(-1))
                    throw error;
            }
        }
    });
}

;// CONCATENATED MODULE: ./src/action/annotations.ts




/** GitHub shows ten of each kind for a step. One error is kept for the step's own. */
const MOST = { error: 9, warning: 10 };
/** A message's file as a path in the repository, if it is one. */
function repositoryPath({ file, from }, build, workspace) {
    if (!file)
        return undefined;
    const bases = from === 'cmake' ? [build.projectDir] : [build.buildDir, build.projectDir];
    const full = bases.map((base) => external_node_path_default().resolve(base, file)).find((candidate) => statOf(candidate)?.isFile());
    return full && isInside(workspace, full) && !isInside(build.buildDir, full)
        ? withSlashes(external_node_path_default().relative(workspace, full))
        : undefined;
}
/** Annotates the messages of all of a step's builds: each once, the errors first. */
function annotate(builds, workspace) {
    const unique = new Map();
    for (const { build, diagnostics } of builds) {
        const mode = (0,spec_options/* textOf */.b6)(build.options, 'annotations') ?? 'all';
        for (const diagnostic of mode === 'off' ? [] : diagnostics) {
            const file = repositoryPath(diagnostic, build, workspace);
            // A warning in somebody else's file is not the maintainer's to mend.
            if (diagnostic.severity === 'warning' && (mode === 'errors' || (diagnostic.file && !file)))
                continue;
            const message = diagnostic.file && !file
                ? `${diagnostic.file}:${diagnostic.line}: ${diagnostic.message}`
                : diagnostic.message;
            const key = [diagnostic.severity, file, diagnostic.line, message].join('\n');
            if (!unique.has(key))
                unique.set(key, { ...diagnostic, file, message, title: build.planned.name });
        }
    }
    for (const severity of ['error', 'warning']) {
        const all = [...unique.values()].filter((each) => each.severity === severity);
        for (const { message, title, file, line, column } of all.slice(0, MOST[severity])) {
            core[severity](message, file ? { title, file, startLine: line, startColumn: column } : { title });
        }
        if (all.length > MOST[severity])
            core.info(`${all.length - MOST[severity]} more ${severity}s are in the log above.`);
    }
}

;// CONCATENATED MODULE: ./src/action/job-notes.ts



/** What one step of a job leaves for the next. The runner empties its temporary folder between jobs. */
function jobNote(...subject) {
    const { RUNNER_TEMP, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB } = process.env;
    const name = `cmany-note-${digest_digest(subject, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB)}`;
    const file = RUNNER_TEMP && external_node_path_default().join(RUNNER_TEMP, name);
    return {
        read: () => (file ? files_readJson(file) : undefined),
        write: (note) => void (file && writeFile(file, JSON.stringify(note))),
    };
}

// EXTERNAL MODULE: ./src/action/transfers.ts
var action_transfers = __webpack_require__(63246);
;// CONCATENATED MODULE: ./src/action/artifacts.ts






/** Each build of a step has its own artifact, so with several a given name is a prefix. */
function artifactNameOf(build, several) {
    const given = (0,spec_options/* textOf */.b6)(build.options, 'artifact-name');
    const forbidden = given && /["<>:|*?\\/\r\n]/.exec(given)?.[0];
    if (forbidden) {
        throw new errors/* InputError */.dz(`an artifact's name cannot hold ${JSON.stringify(forbidden)}. Remove it.`, {
            source: 'artifact-name',
            text: given,
        });
    }
    if (!given)
        return build.planned.name;
    return several ? `${given}-${build.planned.name}` : given;
}
async function upload({ build, log }, transfers, name, files) {
    // We replace what an earlier attempt uploaded, or an earlier step of this job from the same tree; never another's.
    const uploaded = jobNote('artifact', name, build.buildDir);
    const replace = Number(process.env.GITHUB_RUN_ATTEMPT) > 1 || Boolean(uploaded.read());
    const request = {
        name,
        files,
        root: external_node_path_default().dirname(files[0]),
        retentionDays: (0,spec_options/* numberOf */.rl)(build.options, 'retention-days'),
        replace,
    };
    try {
        const { result } = await transfers.call('upload', [request], (0,spec_options/* numberOf */.rl)(build.options, 'transfer-timeout') ?? 1800, log);
        uploaded.write(true);
        return { name, id: result.id ?? 0, size: result.size ?? 0 };
    }
    catch (error) {
        if ((0,errors/* messageOf */.bD)(error).includes('(409)')) {
            throw new errors/* UserError */.yo(`this run already has an artifact named ${name}. Set artifact-name to tell the two apart, or upload: false.`);
        }
        throw new errors/* UserError */.yo(`the artifact ${name} was not uploaded: ${(0,errors/* messageOf */.bD)(error)}. Run the job again, or set upload: false.`);
    }
}
/** Uploads the install tree as one tarball, since a zip loses modes and links, and the packages as they are. */
async function uploadResults(job, transfers, name, results, artifacts) {
    const { build, log } = job;
    const installed = results.installed
        ? entriesOf(build.installDir)
            .map((entry) => entry.name)
            .sort()
        : [];
    const packages = results.packages ?? [];
    if (results.installed && installed.length === 0)
        log.notice('The project installs nothing, so there is no install tree to upload.');
    if (!(0,spec_options/* isOn */.Mp)(build.options, 'upload', true) || installed.length + packages.length === 0)
        return;
    if (!(0,action_transfers/* hasArtifactService */.ob)())
        return log.note('There is no artifact service here, so nothing is uploaded.');
    await log.phase('upload', async () => {
        if (installed.length > 0) {
            artifacts.install = await inTemporaryFolder(async (folder) => {
                const { create } = await __webpack_require__.e(/* import() */ 697).then(__webpack_require__.bind(__webpack_require__, 98697));
                const file = external_node_path_default().join(folder, `${name}.tar.gz`);
                // To tar, a name that starts with @ is another archive.
                create({ file, cwd: build.installDir, gzip: true, sync: true, strict: true }, installed.map((each) => each.replace(/^@/, './@')));
                return upload(job, transfers, name, [file]);
            });
        }
        if (packages.length > 0)
            artifacts.packages = await upload(job, transfers, `${name}-packages`, packages);
    });
}

;// CONCATENATED MODULE: ./src/action/cache-service.ts




/** GitHub's cache, for all the builds of a step. It never throws, and after one stall it is not asked again. */
class CacheService {
    transfers;
    stalled = false;
    constructor(transfers) {
        this.transfers = transfers;
    }
    /** Why it cannot be used; undefined if it can. */
    get unavailable() {
        if (!(0,action_transfers/* hasCacheService */.G9)())
            return 'there is no cache service';
        return this.stalled ? 'the cache service stalled' : undefined;
    }
    fetch({ build, log }, { preferred, prefix }) {
        return this.guarded(async () => {
            const keys = [preferred, prefix];
            const { result, problems } = await this.transfers.call('restore', [build.buildDir, keys], timeoutOf(build), log);
            return result ? { key: result } : { problem: problems[0] };
        });
    }
    store({ build, log }, { preferred }) {
        // Entries never change, so each save has a key of its own; a restore takes the newest.
        const unique = [process.env.GITHUB_SHA?.slice(0, 12), (0,external_node_crypto_.randomBytes)(4).toString('hex')];
        const key = preferred + unique.filter(Boolean).join('-');
        return this.guarded(async () => {
            const { result, problems } = await this.transfers.call('save', [build.buildDir, key], timeoutOf(build), log);
            if (result >= 0)
                return { key };
            // The library blames another job for every refusal, but no other job has this key.
            const refused = ': the service refused; it may be over its quota or read-only';
            const problem = problems[0]?.replace(/, another job may be .*/, refused);
            return { problem: problem ?? 'this job may not write to the cache' };
        });
    }
    async guarded(transfer) {
        try {
            return await transfer();
        }
        catch (error) {
            this.stalled ||= error instanceof action_transfers/* TransferTimeout */.jp;
            return { problem: (0,errors/* messageOf */.bD)(error) };
        }
    }
}
const timeoutOf = ({ options }) => (0,spec_options/* numberOf */.rl)(options, 'transfer-timeout') ?? 300;

;// CONCATENATED MODULE: ./src/cache/manifest.ts



const MANIFEST_VERSION = 1;
const manifestFile = (buildDir) => commands_ownFile({ buildDir }, 'manifest.json');
const checksumOf = (body) => (0,external_node_crypto_.createHash)('sha256').update(body).digest('hex');
/** A line with the version and a checksum, then the manifest. */
function writeManifest(buildDir, manifest) {
    const body = JSON.stringify(manifest);
    writeFile(manifestFile(buildDir), `${JSON.stringify({ version: MANIFEST_VERSION, checksum: checksumOf(body) })}\n${body}`);
}
const isText = (value) => typeof value === 'string';
const manifest_isTexts = (value) => Array.isArray(value) && value.every(isText);
const isMapOf = (map, holds) => Object.values(map).every(holds);
function isWellFormed(manifest) {
    const { inputs, probes, sizes, steps, downloads, seed } = manifest;
    const check = () => [inputs, probes, sizes, steps, downloads].every((map) => typeof map === 'object') &&
        [manifest.folders, manifest.namesakes, manifest.scripts, manifest.strays, manifest.triggers].every(manifest_isTexts) &&
        Number.isFinite(manifest.newest) &&
        isMapOf(inputs, ([hash, time]) => isText(hash) && Number.isFinite(time)) &&
        isMapOf(probes, manifest_isTexts) &&
        isMapOf(sizes, Number.isFinite) &&
        isMapOf(steps, isText) &&
        isMapOf(downloads, ({ files, folders }) => isMapOf(files, isText) && manifest_isTexts(folders) && folders.length > 0) &&
        (!seed ||
            ([seed.headerFolders, seed.libraryFolders, seed.paths].every(manifest_isTexts) &&
                isMapOf(seed.entries, ({ value }) => isText(value))));
    return attempt(check) ?? false;
}
/** The manifest of a tree, or the reason why the tree cannot be trusted. */
function readManifest(buildDir, key) {
    const text = readText(manifestFile(buildDir));
    if (text === undefined)
        return 'it has no manifest';
    const body = text.slice(text.indexOf('\n') + 1);
    const head = attempt(() => JSON.parse(text.split('\n', 1)[0]));
    if (head?.version !== undefined && head.version !== MANIFEST_VERSION)
        return 'its manifest is of another version';
    const manifest = head?.checksum === checksumOf(body) ? attempt(() => JSON.parse(body)) : undefined;
    if (!manifest || !isWellFormed(manifest))
        return 'its manifest is damaged';
    return manifest.key === key ? manifest : 'it was made for another build or machine';
}
/** The manifest of a tree that has just been found or fetched, if every file is as it says; else the reason. */
function trustTree(buildDir, key) {
    const folders = [buildDir, commands_ownFile({ buildDir }), commands_ownFile({ buildDir }, 'deps')];
    if (folders.some((folder) => statOf(folder, false)?.isSymbolicLink()))
        return 'it has a link in place of a folder';
    const manifest = readManifest(buildDir, key);
    if (typeof manifest === 'string')
        return manifest;
    const damaged = Object.keys(manifest.sizes).find((file) => {
        const stats = statOf(`${buildDir}/${file}`, false);
        return !stats || (stats.isFile() && stats.size !== manifest.sizes[file]);
    });
    return damaged ? `it is incomplete (${damaged})` : manifest;
}

;// CONCATENATED MODULE: ./src/cache/key.ts











/** Variables that change what a compiler or a linker makes without showing on its command line. */
// prettier-ignore
const COMPILER_ENVIRONMENT = [
    'CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'OBJC_INCLUDE_PATH', 'LIBRARY_PATH', 'LD_RUN_PATH', 'COMPILER_PATH',
    'GCC_EXEC_PREFIX', 'SOURCE_DATE_EPOCH', 'CCC_OVERRIDE_OPTIONS', 'INCLUDE', 'LIB', 'CL', '_CL_', 'LINK', '_LINK_',
    'SDKROOT', 'DEVELOPER_DIR', 'MACOSX_DEPLOYMENT_TARGET', 'IPHONEOS_DEPLOYMENT_TARGET',
];
const SAMPLE = 1 << 20;
/** A program's size and both of its ends. That is all of a script or a driver, and holds a large binary's build ID. */
function programFingerprint(file) {
    return attempt(() => {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        try {
            const { size } = external_node_fs_default().fstatSync(descriptor);
            const hash = (0,external_node_crypto_.createHash)('sha1').update(`${realPath(file)} ${size}`);
            const bytes = Buffer.alloc(Math.min(size, SAMPLE));
            for (const position of [0, size - bytes.length])
                hash.update(bytes.subarray(0, external_node_fs_default().readSync(descriptor, bytes, { position })));
            return hash.digest('hex');
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    });
}
/** The drivers and the programs behind them. */
async function compilerPrograms({ build }) {
    const { compiler, environment: base, namesCompiler } = build;
    const cmakesC = namesCompiler ? undefined : (0,host_environment/* which */.K7)(compilerInVariable('CC', base)?.[0] ?? 'cc', base);
    const drivers = [compiler.cxx, compiler.c, cmakesC];
    const tool = compiler.cxx ?? compiler.c;
    if (!tool || compiler.family === 'other')
        return drivers;
    if (takesClFlags(compiler))
        return [
            ...drivers,
            ...['c1xx.dll', 'c2.dll', 'link.exe'].map((file) => external_node_path_default().join(external_node_path_default().dirname(tool), file)),
        ];
    const behind = (compiler.family === 'gcc' ? ['cc1', 'cc1plus', 'as', 'ld'] : ['ld']).map(async (program) => {
        const { stdout } = await (0,host_process/* capture */.Fg)({
            tool,
            args: [...compiler.args, `-print-prog-name=${program}`],
            base,
        });
        return (0,host_environment/* which */.K7)(stdout.trim() || program, base);
    });
    return [...drivers, ...(await Promise.all(behind))];
}
async function appleSdk({ build }) {
    const tool = build.compiler.target.system === 'mac' && (0,host_environment/* which */.K7)('xcrun', build.environment);
    if (!tool)
        return undefined;
    const sdk = build.planned.items.system.name === 'ios' ? ['--sdk', 'iphoneos'] : [];
    const ask = async (what) => (await (0,host_process/* capture */.Fg)({ tool, args: [...sdk, what], base: build.environment })).stdout.trim();
    return (await Promise.all(['--show-sdk-path', '--show-sdk-version', '--show-sdk-build-version'].map(ask))).join(' ');
}
/** The key holds what no tree can survive. All else, flags and sources included, is compared after restoring. */
async function cacheKeyOf(job) {
    const { build, cmake } = job;
    const { compiler, generator, environment, options } = build;
    const release = /^PRETTY_NAME="?([^"\n]*)/m.exec(readText('/etc/os-release') ?? '')?.[1];
    const set = COMPILER_ENVIRONMENT.filter((name) => (0,host_environment/* lookUp */.TE)(environment, name));
    // A script may read any variable of --env. Values stay out of the log.
    const names = [...set, ...(options.env ?? []).map((pair) => pair.split('=', 1)[0])];
    const programs = digest_digest((await compilerPrograms(job)).map(programFingerprint), compiler.macros, compiler.args);
    const all = [
        ['build', build.planned.name],
        ['machine', [host_environment/* HOST */.jg.system, host_environment/* HOST */.jg.architecture, release].filter(Boolean).join(' ')],
        ['container', (0,spec_options/* textOf */.b6)(options, 'container')],
        ['compiler', `${compiler.name} (${programs})`],
        ['SDK', await appleSdk(job)],
        ['CMake', `${cmake.version} at ${cmake.path}`],
        ['generator', [generator.name, generator.platform, generator.toolset].filter(Boolean).join(' ')],
        ['project', build.projectDir],
        ['build tree', build.buildDir],
        [
            'environment',
            names.length > 0
                ? `${names.join(', ')} (${digest_digest(names.map((name) => (0,host_environment/* lookUp */.TE)(environment, name)))})`
                : undefined,
        ],
        ['cache-key', (0,spec_options/* textOf */.b6)(options, 'cache-key')],
    ];
    const parts = all.filter((part) => part[1] !== undefined);
    const prefix = `cmany-v${MANIFEST_VERSION}-${build.planned.name.slice(0, 200)}-${digest_digest(parts)}-`;
    const { args, env } = commands_configureCommand(job);
    return { prefix, preferred: `${prefix}${digest_digest(args, env, options.targets).slice(0, 12)}-`, parts };
}

;// CONCATENATED MODULE: ./src/cache/listing.ts

function list(buildDir, skip, keep) {
    const listing = new Map();
    for (const file of walk(buildDir, skip)) {
        const stats = keep(file) && statOf(`${buildDir}/${file}`, false);
        if (stats)
            listing.set(file, { size: stats.size, time: stats.mtimeMs });
    }
    return listing;
}
/** All but our own files. */
function listTree(buildDir) {
    return list(buildDir, (file) => file === files_OWN_FOLDER, () => true);
}
/** Detection and checks compile too, but not the project's sources. */
const SCRATCH = /(^|\/)(CMakeFiles\/(\d+\.\d+\.\d+[\w-]*|CMakeScratch|CMakeTmp|_CMake\w+|ShowIncludes)|\.git|\.cmany\/deps\/(install|copy))$/;
/** The object files, of any generator, those of the dependencies included. */
function listObjects(buildDir) {
    return list(buildDir, (file) => SCRATCH.test(file), (file) => /\.(dir|build)\/.*\.(o|obj|gch|pch)$/.test(file));
}
function writtenSince(earlier, listing) {
    return [...listing.keys()].filter((file) => earlier.get(file)?.time !== listing.get(file).time);
}

;// CONCATENATED MODULE: ./src/cache/carry.ts




/** Files that a compiler or a linker writes beside its output. */
const COMPANION = /\.(d|gcno|dwo|su|ilk|exp|map|manifest|rsp|res|rc)$/;
/** Make's own records, which CMake writes again from the depfiles. */
const BOOKKEEPING = /(^|\/)CMakeFiles\/(Progress\/|.*\.dir\/(compiler_depend|depend)\.(make|internal)$|cmake\.verify_globs$)/;
/** MSVC's objects share a debug database, which stays for as long as any of them does. */
const SHARED = /\.(pdb|idb)$/i;
/** Returns a function that gives the step that a file of the tree belongs to. */
function owners({ graph, tree }) {
    const declared = new Map();
    const stems = new Map();
    for (const step of graph.steps) {
        if (step.kind === 'alias')
            continue;
        for (const output of step.outputs)
            declared.set(output, step);
        if (step.depfile)
            declared.set(step.depfile, step);
        if (step.kind !== 'custom')
            stems.set(step.outputs[0].replace(/\.[^./]+$/, ''), step);
    }
    return (file) => {
        const key = graph_keyOf(tree, file);
        const step = declared.get(key);
        if (step || !COMPANION.test(key))
            return step;
        const stem = key.replace(COMPANION, '');
        return declared.get(stem)?.kind === 'custom' ? undefined : (declared.get(stem) ?? stems.get(stem));
    };
}
function isStray(file, scene, ownerOf) {
    return !ownerOf(file) && !BOOKKEEPING.test(file) && !scene.graph.logs.includes(graph_keyOf(scene.tree, file));
}
const scriptsOf = ({ graph }) => graph.steps.flatMap(({ script }) => (script ? [digest_digest(script)] : []));
/** Moves back the outputs of the steps that are as they were, and the files that no step declares. */
function carry(scene, manifest, stash, buildDir) {
    const ownerOf = owners(scene);
    const real = scene.graph.steps.filter((step) => step.kind !== 'alias');
    const same = new Set(real.filter((step) => manifest.steps[step.outputs[0]] === scene.signatureOf(step)));
    const recorded = new Set(manifest.strays);
    const carried = { changed: real.filter((step) => !same.has(step)), strays: [], collided: false };
    for (const file of [...stash.files()]) {
        if (!Object.hasOwn(manifest.sizes, file))
            continue;
        const owner = ownerOf(file);
        if (owner ? same.has(owner) : scene.graph.logs.includes(graph_keyOf(scene.tree, file)))
            stash.takeFile(file);
        else if (owner)
            files_remove(external_node_path_default().join(buildDir, file)); // a placeholder that configuring wrote would pass for the output
        else if (recorded.has(file)) {
            if (statOf(external_node_path_default().join(buildDir, file), false)?.isDirectory() === false)
                carried.collided = true;
            else {
                stash.takeFile(file);
                carried.strays.push(file);
            }
        }
    }
    return carried;
}
/** Removes the strays, and gives those that must stay. */
function dropStrays(buildDir, strays) {
    for (const file of strays) {
        const full = external_node_path_default().join(buildDir, file);
        if (!SHARED.test(file) && !statOf(full, false)?.isDirectory())
            files_remove(full);
    }
    return strays.filter((file) => SHARED.test(file));
}

;// CONCATENATED MODULE: ./src/cache/stale.ts


const noChanges = () => ({ files: new Set(), shadows: new Map(), retimed: new Set() });
/** Adds what follows from files having appeared in or gone from the include path. */
function compareNamesakes(before, now, changes) {
    const gone = new Set(before.namesakes);
    const added = [...new Set(now)].filter((file) => !gone.delete(file));
    for (const file of added)
        changes.shadows.set(nameOfFile(file), [...(changes.shadows.get(nameOfFile(file)) ?? []), file]);
    const flipped = [...added, ...gone].map((file) => file.toLowerCase());
    for (const [header, names] of Object.entries(before.probes)) {
        const endings = names.map((name) => `/${name.toLowerCase().replace(/^(\.\.?\/)+/, '')}`);
        if (flipped.some((file) => endings.some((ending) => file.endsWith(ending))))
            changes.files.add(header);
    }
}
/** Whether an `#include` that found one of `reads` could now find a new file. Search order is not considered. */
function isShadowed(scene, step, reads, { shadows }) {
    const contested = shadows.size > 0 ? reads.filter((file) => shadows.has(nameOfFile(file))) : [];
    if (contested.length === 0)
        return false;
    const folders = [
        ...new Set([...scene.includeFoldersOf(step), ...[...step.inputs, ...reads].map(folderOfFile)]),
    ];
    return contested.some((header) => shadows
        .get(nameOfFile(header))
        .some((shadow) => shadow !== header &&
        folders.some((folder) => shadow.startsWith(`${folder}/`) && header.endsWith(shadow.slice(folder.length)))));
}
/** Finds the steps that the changes reach. `known` are stale already; only `suspect` steps are examined. */
function findStale(scene, changes, known, suspect = () => true) {
    const direct = new Set(known);
    const changed = (file) => changes.files.has(file);
    const readers = new Map();
    const outputs = new Set(scene.graph.steps.flatMap((step) => step.outputs));
    for (const step of scene.graph.steps) {
        const reads = scene.graph.readsOf(step);
        const all = reads ? [...step.inputs, ...reads] : step.inputs;
        for (const file of all) {
            if (!outputs.has(file))
                continue;
            if (!readers.has(file))
                readers.set(file, []);
            readers.get(file).push(step);
        }
        if (!suspect(step))
            continue;
        const stale = (step.kind === 'compile' && (!reads || isShadowed(scene, step, reads, changes))) ||
            all.some(changed) ||
            scene.namedBy(step).some(changed) ||
            scene.searchedBy(step).some(changed) ||
            (step.outputs[0].endsWith('.pch') && all.some((file) => changes.retimed.has(file)));
        if (stale)
            direct.add(step);
    }
    const affected = new Set(direct);
    for (const step of affected) {
        for (const output of step.outputs) {
            for (const reader of readers.get(output) ?? []) {
                affected.add(reader);
                // An alias has no file of its own whose absence could make its readers run.
                if (step.kind === 'alias' && direct.has(step))
                    direct.add(reader);
            }
        }
    }
    return { direct, affected };
}
/** Makes steps run again by removing what they made. Nothing outside the tree is touched. */
function invalidate(scene, steps) {
    for (const step of steps) {
        if (step.kind === 'alias')
            continue;
        for (const file of [...step.outputs, step.depfile])
            if (file?.startsWith(`${scene.tree}/`))
                files_remove(file);
    }
}

;// CONCATENATED MODULE: ./src/cache/reconcile.ts







/** Headers that are yet to be generated count too: they can shadow another as well as any. */
function noteShadows({ scene, manifest, carried, changes }) {
    const present = findNamesakes(manifest.folders, [...manifest.namesakes, ...probedFiles(manifest.probes)]);
    const expected = manifest.namesakes.filter((file) => scene.produced.has(file));
    const coming = carried.changed.flatMap((step) => (step.kind === 'custom' ? step.outputs : []));
    compareNamesakes(manifest, [...present, ...expected, ...coming], changes);
}
/** What a command learns from git changes with each commit, even if `.git/HEAD` reads the same. */
function asksGit(scene, step) {
    if (step.kind !== 'custom' || !statOf(step.outputs[0]))
        return false;
    return [...step.inputs, ...scene.namedBy(step)].some((file) => file.includes('/.git/') || /^git(\.exe)?$/.test(nameOfFile(file)));
}
/** We cannot tell which script made a stray, so none can be trusted once any script may do something else. */
function straysAreInDoubt({ scene, manifest, carried, changes }, affected) {
    if (manifest.triggers.some((file) => changes.files.has(file)))
        return true;
    if (manifest.strays.length === 0)
        return false;
    const scripts = new Set(scriptsOf(scene));
    const differs = (step) => step.kind === 'custom'
        ? affected.has(step) && step.outputs[0] in manifest.steps
        : scene.namedBy(step).some((file) => changes.files.has(file));
    return (carried.collided ||
        manifest.scripts.some((script) => !scripts.has(script)) ||
        scene.graph.steps.some((step) => step.script && differs(step)));
}
/** Removes from a restored tree all that the changes make wrong. Gives the strays and triggers that still hold. */
function reconcile(restored, buildDir, log) {
    const { scene, manifest, carried, changes } = restored;
    noteShadows(restored);
    const known = [...carried.changed, ...scene.graph.steps.filter((step) => asksGit(scene, step))];
    let stale = findStale(scene, changes, known);
    let kept = { strays: carried.strays, triggers: manifest.triggers };
    if (straysAreInDoubt(restored, stale.affected)) {
        log.note('Running every custom command again: one may have changed, and not all of their outputs are declared.');
        kept = { strays: dropStrays(buildDir, carried.strays), triggers: [] };
        const staying = new Set(kept.strays);
        const gone = manifest.strays.filter((file) => !staying.has(file)).map((file) => graph_keyOf(scene.tree, file));
        const scripted = scene.graph.steps.filter((step) => step.script);
        stale = findStale(scene, { ...changes, files: new Set([...changes.files, ...gone]) }, [
            ...known,
            ...scripted,
        ]);
    }
    // The build system finds what follows from a missing output by comparing times, which needs a sound clock.
    if (restored.clockIsBehind)
        log.note("This machine's clock is behind that of the one that saved the tree.");
    const absent = new Set(carried.changed);
    invalidate(scene, [...(restored.clockIsBehind ? stale.affected : stale.direct)].filter((step) => !absent.has(step)));
    return kept;
}
/** The changes, for people. */
function describeChanges({ scene, manifest, carried, changes }, workspace) {
    const added = [...changes.shadows.values()].flat().filter((file) => !scene.produced.has(file));
    const files = [...changes.files, ...added]
        .filter((file) => !(file.startsWith(`${scene.tree}/`) && file.includes('/CMakeFiles/')))
        .map((file) => (isInside(workspace, file) ? withSlashes(external_node_path_default().relative(workspace, file)) : file));
    const altered = carried.changed.filter((step) => step.outputs[0] in manifest.steps).length;
    const fresh = carried.changed.length - altered;
    return [
        ...(altered > 0 ? [`the commands of ${(0,errors/* plural */.LS)(altered, 'step')}`] : []),
        ...(fresh > 0 ? [(0,errors/* plural */.LS)(fresh, 'new step')] : []),
        ...files.sort(),
    ];
}
/**
 * The steps that did not run although the build changed their inputs. A build system misses those when a command
 * writes a header without declaring it.
 */
function missedSteps(scene, before, after, written) {
    const fresh = new Set(written.map((file) => graph_keyOf(scene.tree, file)));
    const changes = noChanges();
    for (const file of fresh)
        if (scene.produced.has(file))
            changes.files.add(file);
    for (const [file, [hash]] of Object.entries(after.inputs)) {
        if (before.inputs[file] && before.inputs[file][0] !== hash)
            changes.files.add(file);
    }
    compareNamesakes(before, after.namesakes, changes);
    const stoodStill = ({ kind, outputs }) => (kind === 'compile' || kind === 'link') &&
        outputs[0].startsWith(`${scene.tree}/`) &&
        !outputs.some((file) => fresh.has(file)) &&
        statOf(outputs[0], false)?.isFile() === true;
    return findStale(scene, changes, [], stoodStill).affected;
}

;// CONCATENATED MODULE: ./src/cache/downloads.ts




/** Collects the arguments of each dependency. As in CMake, the first declaration of a name wins. */
function seeDeclaration(declarations, { cmd, args }) {
    const declares = cmd === 'fetchcontent_declare' || (cmd === 'fetchcontent_populate' && args.length > 1);
    const [name, ...details] = declares ? args.flatMap((arg) => arg.split(';')) : [];
    if (name && !declarations.has(name.toLowerCase()))
        declarations.set(name.toLowerCase(), details);
}
function isPinned(details, sources) {
    const after = (keyword) => details.includes(keyword) ? details[details.indexOf(keyword) + 1] : undefined;
    const [url, tag] = [after('URL'), after('GIT_TAG')];
    if (after('SOURCE_DIR'))
        return false;
    if (url)
        return (Boolean(after('URL_HASH') ?? after('URL_MD5')) ||
            /[0-9a-f]{40}/.test(url) ||
            Boolean(statOf(localPath(url))?.isFile()));
    if (!tag || !after('GIT_REPOSITORY'))
        return false;
    const git = external_node_path_default().join(sources, '.git');
    const isTag = statOf(external_node_path_default().join(git, 'refs/tags', tag)) ??
        readText(external_node_path_default().join(git, 'packed-refs'))?.includes(` refs/tags/${tag}\n`);
    return (Boolean(isTag) ||
        (/^[0-9a-f]{7,64}$/.test(tag) && Boolean(readText(external_node_path_default().join(git, 'HEAD'))?.startsWith(tag))));
}
const localPath = (word) => word.replace(/^file:\/\/(\/(?=[A-Za-z]:))?/, '');
function findDownloads(buildDir, declarations, contents) {
    const base = declarations.size > 0 && readCache(buildDir).get('FETCHCONTENT_BASE_DIR')?.value;
    if (!base || !isInside(buildDir, base))
        return {};
    const downloads = {};
    for (const [name, details] of declarations) {
        const stem = withSlashes(external_node_path_default().relative(buildDir, external_node_path_default().join(base, name)));
        const folders = [
            `${stem}-src`,
            `${stem}-subbuild`,
            `${stem}-tmp`,
            `CMakeFiles/fc-stamp/${name}`,
            `CMakeFiles/fc-tmp/${name}`,
        ];
        const sources = external_node_path_default().join(buildDir, folders[0]);
        if (!statOf(sources) || !isPinned(details, sources))
            continue;
        const named = details
            .map(localPath)
            .filter((file) => external_node_path_default().isAbsolute(file) && !isInside(buildDir, file) && statOf(file)?.isFile());
        const files = Object.fromEntries(named.map((file) => [file, contents.of(file).hash]));
        downloads[name] = { declared: digest_digest(details), files, folders };
    }
    return downloads;
}
function pinStands({ files }, contents) {
    return Object.entries(files).every(([file, hash]) => contents.of(file).hash === hash);
}
/** Changes when a file of a download's sources is written, as by a patch that is applied at every configure. */
function sourcesStamp(buildDir, { folders }) {
    const sources = external_node_path_default().join(buildDir, folders[0]);
    const files = [...walk(sources, (file) => file === '.git')];
    return digest_digest(files.map((file) => [file, statOf(external_node_path_default().join(sources, file), false)?.mtimeMs]));
}

;// CONCATENATED MODULE: ./src/cache/questions.ts

/** CMake's modules that compile a test and cache the answer. Those that run it depend on the machine, and are not here. */
const CHECK_MODULE = /\/share\/cmake[^/]*\/Modules\/(Internal\/)?Check(IncludeFiles?|IncludeFileCXX|(CXX)?SymbolExists|(Function|Library|Variable)Exists|TypeSize|PrototypeDefinition|(C|CXX)?SourceCompiles)\.cmake$/i;
const SHAPES_CHECKS = /^CMAKE_(\w+_FLAGS|REQUIRED_|SYSROOT|EXTRA_INCLUDE_FILES|\w+_STANDARD_(INCLUDE_DIRECTORIES|LIBRARIES))/;
/** The absolute paths in some text, such as flags or a test's source. */
function pathsIn(text) {
    const start = /(?:^|[\s;"'<=,@]|-I|-L|-isystem|-include)((?:[A-Za-z]:)?\/[\w.~+-][^;"'<>\n]*)/g;
    return [...text.matchAll(start)].flatMap(([, rest = '']) => {
        // A space may end the path or be part of it.
        const word = /^[^\s,]+/.exec(rest)[0];
        return word === rest ? [rest] : [word, rest.split(/ -|,/)[0].trim(), ...pathsIn(rest.slice(word.length))];
    });
}
/**
 * Follows a configure run and works out what its compiler detection and its checks depended on.
 *
 * A check's answer is a function of the commands that ran before it, and of the files that it could reach. The
 * commands are hashed as they come, leaving out the inside of detection and of checks, which is skipped when the
 * answer is cached. Two runs that reach a check with the same hash ask it the same question.
 */
class Questions {
    /** The hash of all commands so far, at each check and each detection. */
    checkpoints = new Set();
    last;
    /** The variables that checks stored. */
    answers = new Set();
    /** Variables that were set or unset outside checks. Their cached values are not the checks' alone. */
    touched = new Set();
    /** Paths that the checks were given, and files that a toolchain read. */
    paths = new Set();
    native = false;
    hash = (0,external_node_crypto_.createHash)('sha1');
    imported = new Set();
    unsafe = new Set();
    shaping = [];
    previous;
    inside;
    see(entry) {
        const { cmd, args, file, global_frame: depth = 0 } = entry;
        if (this.inside && depth < this.inside.depth)
            this.inside = undefined;
        if (!this.inside && CHECK_MODULE.test(file)) {
            this.inside = { kind: 'check', depth, marked: false, names: [] };
            this.shaping.push(...(this.previous?.cmd === 'include' ? [] : (this.previous?.args ?? [])));
        }
        if (this.inside)
            return this.seeInside(entry, this.inside);
        this.previous = entry;
        if (cmd === 'message')
            return;
        this.hash.update(JSON.stringify([cmd, args]).replace(/cmTC_\w+|TryCompile-\w+/g, ''));
        if (/^(set|unset|option|find_\w+|try_compile|try_run|set_property)$/.test(cmd)) {
            this.touched.add((cmd === 'set_property' ? args[1] : args[0]) ?? '');
        }
        if (cmd === 'add_library' && args.includes('IMPORTED'))
            this.imported.add(args[0]);
        if (args.slice(0, 2).some((arg) => SHAPES_CHECKS.test(arg)))
            this.shaping.push(...args);
        if (cmd === 'project' || cmd === 'enable_language')
            this.inside = { kind: 'language', depth: depth + 1, marked: false, names: [] };
    }
    /** The variables whose cached values may be given to a later run that passes the last checkpoint. */
    reusable(earlier) {
        return [...new Set([...earlier, ...this.answers])].filter((name) => !this.touched.has(name) && !this.unsafe.has(name));
    }
    seeInside({ cmd, args, file }, inside) {
        const detects = /\/CMake\w+Information\.cmake$/.test(file);
        if (!inside.marked && (inside.kind === 'check' || detects)) {
            inside.marked = true;
            this.checkpoints.add((this.last = this.hash.copy().digest('base64url')));
            this.note(this.shaping);
            this.shaping = [];
        }
        if (inside.kind === 'language') {
            if (!/\/share\/cmake[^/]*\/Modules\/|\/CMakeFiles\/|\/\.cmany\//.test(file))
                this.paths.add(file);
            return;
        }
        // The second argument is a keyword, or the folder to work in.
        if (cmd === 'try_compile')
            this.note(args.slice(2));
        if (cmd === 'try_compile' || (cmd === 'set' && args.includes('CACHE') && args.includes('INTERNAL'))) {
            this.answers.add(args[0]);
            inside.names.push(args[0]);
        }
        // What an imported target brings along is not among the arguments.
        if (cmd === 'try_compile' &&
            args.some((arg) => arg.split(';').some((each) => this.imported.has(each) || /^\w+::\w+$/.test(each)))) {
            inside.names.push('');
        }
        if (inside.names.includes(''))
            for (const name of inside.names)
                this.unsafe.add(name);
    }
    note(args) {
        for (const arg of args) {
            for (const file of pathsIn(arg))
                if (!/\/share\/cmake[^/]*\/Modules\/|\/CMakeFiles(\/|$)/.test(file))
                    this.paths.add(file);
            this.native ||= /=native|xHost/.test(arg);
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/seed.ts









const DETECTION = /^CMAKE_(AR|RANLIB|LINKER|NM|OBJCOPY|OBJDUMP|STRIP|READELF|DLLTOOL|ADDR2LINE|TAPI|MT|INSTALL_NAME_TOOL|UNAME|EXECUTABLE_FORMAT|PLATFORM_INFO_INITIALIZED|[A-Za-z_]+_COMPILER(_AR|_RANLIB|_ARG1|_CLANG_SCAN_DEPS|_WORKS)?)$/;
/** The folders of a tree that belong with the entries. */
const seedFolders = ({ cmake }) => [detectionFolder(cmake.version), 'CMakeFiles/CheckTypeSize'];
async function worldOf(job, seed, contents) {
    const { headerFolders, libraryFolders, paths } = seed;
    const given = paths.map((each) => {
        if (!statOf(each)?.isDirectory())
            return contents.of(each).hash;
        // Only a folder of the system is judged by its listing; `/usr` as a prefix or sysroot says nothing more.
        if (headerFolders.some((folder) => isInside(each, folder) || isInside(folder, each)))
            return '';
        return libraryFolders.includes(each) || /^\/(usr\/(local\/)?)?lib/.test(each)
            ? contents.ofSystemFolder(each, false)
            : contents.of(`${each}/`).hash;
    });
    const outermost = headerFolders.filter((folder) => !headerFolders.some((other) => other !== folder && isInside(other, folder)));
    return digest_digest(configureFingerprint(job), toolsFingerprint(job), seed.native && (await nativeFingerprint(job)), outermost.map((folder) => contents.ofSystemFolder(folder, true)), libraryFolders.map((folder) => contents.ofSystemFolder(folder, false)), given);
}
/** What the run that just ended can hand to the next. `used` is the seed that it was given, if any. */
async function harvestSeed(job, questions, contents, used) {
    const { buildDir, environment } = job.build;
    if (!atLeast(job.cmake, '3.24') || !questions.last)
        return undefined;
    const cache = readCache(buildDir);
    const detection = [...cache.keys()].filter((name) => DETECTION.test(name));
    if (detection.some((name) => questions.touched.has(name)))
        return undefined;
    const flags = [...cache].filter(([name]) => /^CMAKE_\w+_FLAGS/.test(name)).map(([, { value }]) => value);
    const searched = [
        'CPATH',
        'C_INCLUDE_PATH',
        'CPLUS_INCLUDE_PATH',
        'LIBRARY_PATH',
        'INCLUDE',
        'LIB',
    ].flatMap((name) => (0,host_environment/* lookUp */.TE)(environment, name)?.split((external_node_path_default()).delimiter).filter(Boolean).map(withSlashes) ?? []);
    const isSystem = (folder) => /^\/(usr|lib|Library|Applications|opt\/homebrew)|program files/i.test(folder);
    const implicit = (variable) => detected(buildDir, job.cmake.version, `IMPLICIT_${variable}_DIRECTORIES`);
    const [headers, libraries] = [[...implicit('INCLUDE'), ...searched], implicit('LINK')];
    const named = [
        ...questions.paths,
        ...flags.flatMap(pathsIn),
        ...(used?.paths ?? []),
        ...headers.filter((each) => !isSystem(each)),
    ];
    // A header may include its neighbours.
    const paths = [
        ...new Set(named.map((each) => (/\.(h\w*|inc)$/i.test(each) ? external_node_path_default().posix.dirname(each) : each))),
    ].sort();
    // A check that reads a generated file cannot be judged before that file is generated.
    const generated = (each) => isInside(buildDir, each) && !isInside(external_node_path_default().join(buildDir, files_OWN_FOLDER), each);
    if (paths.some(generated))
        return undefined;
    const answers = questions.reusable(Object.keys(used?.entries ?? {}));
    const seed = {
        entries: Object.fromEntries([...detection, ...answers].flatMap((name) => (cache.has(name) ? [[name, cache.get(name)]] : []))),
        checkpoint: questions.last,
        headerFolders: [...new Set(headers.filter(isSystem))],
        libraryFolders: libraries,
        paths,
        native: Boolean(used?.native) || questions.native || flags.some(usesNative),
    };
    const reach = ({ headerFolders, libraryFolders, paths, native }) => digest_digest(headerFolders, libraryFolders, paths, native);
    return {
        ...seed,
        world: used && reach(used) === reach(seed) ? used.world : await worldOf(job, seed, contents),
    };
}

;// CONCATENATED MODULE: ./src/cache/trace.ts


const traceArguments = (file) => [
    '--trace-expand',
    '--trace-format=json-v1',
    `--trace-redirect=${file}`,
];
/** Cache entries that keep tracing from turning on the warnings of policies that are otherwise silent. */
const QUIET_POLICIES = Array.from({ length: 400 }, (_, number) => `CMAKE_POLICY_WARNING_CMP${String(number).padStart(4, '0')}:INTERNAL=OFF\n`);
function* readTrace(file) {
    if (!external_node_fs_default().existsSync(file))
        return;
    for (const line of linesOf(file)) {
        const entry = attempt(() => JSON.parse(line));
        if (!entry?.cmd)
            continue;
        entry.cmd = entry.cmd.toLowerCase();
        entry.args ??= [];
        yield entry;
    }
}

;// CONCATENATED MODULE: ./src/cache/reconfigure.ts












/** Configures an empty tree, with a seed in its cache if there is one, and follows what CMake does. */
async function tracedConfigure(job, seed) {
    const questions = new Questions();
    const declarations = new Map();
    // A project's own tracing would take ours away.
    if (!atLeast(job.cmake, '3.17') ||
        job.build.options['cmake-args']?.some((arg) => arg.startsWith('--trace'))) {
        await runConfigure(job);
        return { questions, declarations };
    }
    const entries = Object.entries(seed?.entries ?? {}).map(([name, { type, value }]) => `"${name}":${type}=${value}\n`);
    writeFile(cache_file_cacheFileOf(job.build.buildDir), [...QUIET_POLICIES, ...entries].join(''));
    // The trace holds the values of environment variables, so it stays out of the tree.
    await inTemporaryFolder(async (folder) => {
        const file = external_node_path_default().join(folder, 'trace.json');
        const output = (text) => job.log.output(text.replace(/^(Put cmake in trace mode|Running with expanded trace|Trace will be written).*\r?\n/gm, ''));
        await runConfigure({ ...job, log: { ...job.log, output } }, traceArguments(withSlashes(file)));
        for (const entry of readTrace(file)) {
            questions.see(entry);
            seeDeclaration(declarations, entry);
        }
    });
    return { questions, declarations };
}
/**
 * Configures as if from nothing. What an earlier run spared is used on trust, and afterwards checked against what
 * CMake did; if any of it turns out not to apply, the configure is repeated without that part.
 */
async function configureAfresh(job, contents, earlier) {
    const { build, log } = job;
    let seed = earlier?.seed;
    let downloads = Object.entries(earlier?.downloads ?? {}).filter(([, download]) => pinStands(download, contents));
    if (seed && (await worldOf(job, seed, contents)) !== seed.world) {
        log.note('Running the configure checks again: the flags, or headers or libraries that they can reach, changed.');
        seed = undefined;
    }
    for (;;) {
        earlier?.stash.takeFolders([
            ...(seed ? seedFolders(job) : []),
            ...downloads.flatMap(([, { folders }]) => folders),
        ]);
        const stamps = downloads.map(([, download]) => sourcesStamp(build.buildDir, download));
        const { questions, declarations } = await tracedConfigure(job, seed);
        const seedHolds = !seed || questions.checkpoints.has(seed.checkpoint);
        const standing = downloads.filter(([name, download], at) => digest_digest(declarations.get(name)) === download.declared &&
            sourcesStamp(build.buildDir, download) === stamps[at]);
        if (seedHolds && standing.length === downloads.length) {
            if (seed)
                log.note('Kept compiler detection and the answers of the configure checks.');
            if (downloads.length > 0)
                log.note(`Kept ${(0,errors/* plural */.LS)(downloads.length, 'download')}: ${downloads.map(([name]) => name).join(', ')}.`);
            return {
                seed: await harvestSeed(job, questions, contents, seed),
                downloads: findDownloads(build.buildDir, declarations, contents),
            };
        }
        log.note(`Configuring again: ${seedHolds ? 'a download changed' : 'the commands before a configure check changed'}.`);
        if (!seedHolds)
            seed = undefined;
        downloads = standing;
        earlier?.stash.returnFolders([
            ...(seed ? seedFolders(job) : []),
            ...downloads.flatMap(([, { folders }]) => folders),
        ]);
        folders_empty(build.buildDir, files_OWN_FOLDER);
    }
}

;// CONCATENATED MODULE: ./src/cache/stash.ts




/**
 * A restored tree, set aside. CMake then configures in an empty folder, as in a cold build, and only what is known
 * to be right is moved back. Moving keeps the times of the files.
 */
class Stash {
    tree;
    folder;
    made = new Set();
    constructor(tree) {
        this.tree = tree;
        this.folder = besideFolder(tree, 'old');
        files_remove(this.folder);
        external_node_fs_default().mkdirSync(this.folder, { recursive: true });
        for (const { name } of entriesOf(tree)) {
            if (name !== files_OWN_FOLDER)
                external_node_fs_default().renameSync(external_node_path_default().join(tree, name), external_node_path_default().join(this.folder, name));
        }
    }
    /** What it holds. These paths come from the disk, so none leads through a link or out of the tree. */
    files() {
        return walk(this.folder);
    }
    /** Moves one of `files()` into the tree. */
    takeFile(file) {
        const target = external_node_path_default().join(this.tree, file);
        const parent = external_node_path_default().dirname(target);
        if (!this.made.has(parent))
            external_node_fs_default().mkdirSync(parent, { recursive: true });
        this.made.add(parent);
        if (!statOf(target, false)?.isDirectory())
            external_node_fs_default().renameSync(external_node_path_default().join(this.folder, file), target);
    }
    takeFolders(folders) {
        for (const folder of folders)
            move(this.folder, this.tree, folder);
    }
    returnFolders(folders) {
        for (const folder of folders)
            move(this.tree, this.folder, folder);
    }
    discard() {
        files_remove(this.folder);
    }
}
/** The names come from a manifest, so they are held to the inside of both roots. */
function move(from, to, folder) {
    const source = external_node_path_default().join(from, folder);
    const [real, root] = [realPath(source), realPath(from)];
    if (!real || !root || real === root || !isInside(root, real) || real !== external_node_path_default().join(root, folder))
        return;
    const target = external_node_path_default().join(to, folder);
    if (!isInside(to, target))
        return;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(target), { recursive: true });
    external_node_fs_default().renameSync(source, target);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/cache/times.ts




/** File systems round times by up to two seconds. */
const COARSEST = 2000;
/** Waits out a small lead of the saving machine's clock. Tells whether its files are still in our future. */
async function clockIsBehind(newest) {
    const lead = newest - Date.now();
    if (lead > COARSEST)
        return true;
    if (lead > -10)
        await (0,promises_.setTimeout)(lead + 20);
    return false;
}
/** Returns a test for the files whose times we may set: those that really are in one of the folders. */
function touchableIn(folders) {
    const roots = folders.flatMap((folder) => realPath(folder) ?? []);
    const inside = (real) => real !== undefined && roots.some((root) => isInside(root, real));
    const known = new Map();
    return (file) => {
        const stats = statOf(file, false);
        if (stats?.isSymbolicLink())
            return inside(realPath(file));
        const folder = folderOfFile(file);
        if (!known.has(folder))
            known.set(folder, inside(realPath(folder)));
        // A hard link may share its time with a file elsewhere.
        return known.get(folder) && stats?.nlink === 1;
    };
}
/**
 * Compares the recorded inputs with the disk, and gives each unchanged one its recorded time back. A time in the
 * future is not given, since CMake would then run again and again; any earlier time does as well.
 */
function restoreTimes({ inputs }, contents, touchable) {
    const changes = noChanges();
    const now = Date.now();
    for (const [file, [hash, time]] of Object.entries(inputs)) {
        const current = contents.of(file);
        if (current.hash !== hash)
            changes.files.add(file);
        else if (hash && Math.abs(current.time - time) >= 0.01) {
            const restored = time <= now && touchable(file) && contents.retime(file, time);
            if (!restored)
                changes.retimed.add(file);
        }
    }
    return changes;
}
/** Makes changed files newer than every output, for the tools inside the build that go by time themselves. */
function freshen(files, newest, contents, touchable) {
    for (const file of files) {
        const { hash, time } = contents.of(file);
        if (hash && time <= newest && !file.endsWith('/') && touchable(file))
            contents.retime(file, Date.now());
    }
}

;// CONCATENATED MODULE: ./src/cache/warm-tree.ts















/** A header that differs at every build would otherwise keep us building. */
const MOST_ROUNDS = 2;
const BUILD_FILES = /^(build.*\.ninja|CMakeFiles\/Makefile2)$/;
/**
 * Configures and builds a tree so that the result is a cold build's, whatever an earlier run left in it, and
 * records what the next run needs to do the same. docs/cache.md tells the whole story.
 */
class WarmTree {
    job;
    workspace;
    key;
    /** What is not as it was when the tree was saved, for people. */
    changed = [];
    /** The last build wrote an output. */
    rebuilt = false;
    contents = new Contents();
    spared = { downloads: {} };
    undeclared = { strays: [], triggers: [] };
    scene;
    /** The inputs as they are when the build starts. A cold tree has none on record. */
    before;
    constructor(job, workspace, key) {
        this.job = job;
        this.workspace = workspace;
        this.key = key;
    }
    /** Does, while a tree is being fetched, the slowest part of judging it. */
    prefetch() {
        this.contents.ofSystemFolder('/usr/include', true);
    }
    /** Configures the tree, and tells whether what it held, as described by `manifest`, was of use. */
    async configure(manifest) {
        const { build, log } = this.job;
        files_remove(manifestFile(build.buildDir));
        if (manifest) {
            const stash = new Stash(build.buildDir);
            try {
                await this.configureWarm(manifest, stash);
                return true;
            }
            catch (error) {
                if (!(error instanceof BuildError))
                    throw error;
                log.notice('Configuring the restored tree failed; trying once from nothing.');
                log.forget?.();
                folders_empty(build.buildDir, files_OWN_FOLDER);
            }
            finally {
                stash.discard();
            }
        }
        this.spared = await configureAfresh(this.job, this.contents);
        return false;
    }
    /** Takes up a tree that an earlier step of the same job configured. */
    resume(manifest) {
        this.spared = { seed: manifest.seed, downloads: manifest.downloads };
        this.undeclared = { strays: manifest.strays, triggers: manifest.triggers };
        this.before = manifest;
    }
    /** Runs the build, if one is given, and writes the manifest. */
    async build(run) {
        const { job, contents } = this;
        const { buildDir } = job.build;
        files_remove(manifestFile(buildDir));
        const started = Date.now();
        const first = listTree(buildDir);
        await run?.();
        let listing = listTree(buildDir);
        // A build may have run CMake again, and a cold tree has not been read yet.
        const regenerated = writtenSince(first, listing).some((file) => BUILD_FILES.test(file));
        const scene = (!regenerated && this.scene) || (await readScene(job, this.workspace, contents));
        if (!scene)
            return;
        let inputs = survey(scene, contents, this.undeclared.triggers);
        for (let round = 0; run && this.before && round < MOST_ROUNDS; round++) {
            const missed = missedSteps(scene, this.before, inputs, writtenSince(first, listing));
            if (missed.size === 0)
                break;
            job.log.note(`Building again: ${(0,errors/* plural */.LS)(missed.size, 'step')} read files that this build itself changed.`);
            invalidate(scene, missed);
            await run();
            listing = listTree(buildDir);
            this.before = inputs;
            inputs = survey(scene, contents, this.undeclared.triggers);
        }
        this.before = undefined; // it is as large as the manifest that is about to be made
        await this.record(scene, inputs, listing, writtenSince(first, listing), started);
    }
    async configureWarm(manifest, stash) {
        const { job, contents } = this;
        const { buildDir } = job.build;
        const touchable = touchableIn([this.workspace, buildDir]);
        const behind = await clockIsBehind(manifest.newest);
        // Sources first, since configuring may copy their times; then again, for what configuring wrote.
        freshen(restoreTimes(manifest, contents, touchable).files, manifest.newest, contents, touchable);
        const { seed, downloads } = manifest;
        this.spared = await configureAfresh(job, contents, { seed, downloads, stash });
        const scene = (this.scene = await readScene(job, this.workspace, contents));
        if (!scene)
            return;
        const carried = carry(scene, manifest, stash, buildDir);
        const changes = restoreTimes(manifest, contents, touchable);
        const restored = { scene, manifest, carried, changes, clockIsBehind: behind };
        this.undeclared = reconcile(restored, buildDir, job.log);
        this.changed = describeChanges(restored, this.workspace);
        job.log.note(`Changed since the tree was saved: ${(0,errors/* listSome */.XT)(this.changed, 20) || 'nothing'}.`);
        const { inputs, probes, folders, namesakes } = manifest;
        for (const file of changes.files)
            inputs[file] &&= [contents.of(file).hash, 0];
        this.before = { inputs, probes, folders, namesakes };
    }
    async record(scene, surveyed, listing, written, since) {
        const { job, contents, undeclared } = this;
        const ownerOf = owners(scene);
        this.rebuilt = written.some((file) => ownerOf(file));
        const strays = [...new Set([...undeclared.strays, ...written])].filter((file) => listing.has(file) && isStray(file, scene, ownerOf));
        // Inputs that the build itself wrote among the sources, and those of the projects nested in it.
        const triggers = new Set(undeclared.triggers);
        const now = Date.now();
        for (const [file, [, time]] of Object.entries(surveyed.inputs)) {
            const isSource = !file.startsWith(`${scene.tree}/`) && !scene.produced.has(file);
            if (isSource && since <= time && time <= now)
                triggers.add(file);
        }
        for (const file of await nestedInputs(job, this.workspace, contents, strays)) {
            const { hash, time } = contents.of(file);
            surveyed.inputs[file] = [hash, time];
            triggers.add(file);
        }
        const steps = {};
        for (const step of scene.graph.steps) {
            if (step.kind !== 'alias')
                steps[step.outputs[0]] = scene.signatureOf(step);
        }
        const sizes = {};
        let newest = 0;
        for (const [file, { size, time }] of listing) {
            sizes[file] = size;
            if (ownerOf(file))
                newest = Math.max(newest, time);
        }
        const made = { sizes, steps, scripts: scriptsOf(scene), strays, triggers: [...triggers], newest };
        writeManifest(job.build.buildDir, { key: this.key, ...surveyed, ...made, ...this.spared });
    }
}

;// CONCATENATED MODULE: ./src/action/policy.ts

function readTrigger(env = process.env) {
    const event = files_readJson(env.GITHUB_EVENT_PATH ?? '');
    const branch = event?.repository?.default_branch;
    const ref = env.GITHUB_REF ?? '';
    const name = env.GITHUB_EVENT_NAME ?? '';
    // A schedule always runs on the default branch, and its event need not say which that is.
    const isDefault = name === 'schedule' ||
        (branch ? ref === `refs/heads/${branch}` : /^refs\/heads\/(main|master)$/.test(ref));
    return {
        isRelease: name === 'release' || ref.startsWith('refs/tags/'),
        onDefaultBranch: isDefault && !name.startsWith('pull_request'),
    };
}
/** Why a tree is not restored; undefined if it is. */
function whyNotRestore(mode, { isRelease }) {
    if (mode === 'off' || mode === 'write')
        return `cache is "${mode}"`;
    return mode === 'auto' && isRelease ? 'tags and releases build cold' : undefined;
}
/** Why a tree is not saved; undefined if it is. */
function whyNotSave(mode, { onDefaultBranch }, { rebuilt, compiled, sources }) {
    if (mode === 'off' || mode === 'read')
        return `cache is "${mode}"`;
    if (!rebuilt)
        return 'nothing was rebuilt';
    if (mode === 'write' || onDefaultBranch || compiled * 4 > sources)
        return undefined;
    return 'this is not the default branch, and at most a quarter of the sources were compiled';
}

;// CONCATENATED MODULE: ./src/action/cached-tree.ts
















/** Keeps a build tree through the cache service. Whatever goes wrong with the service, the build goes on cold. */
class CachedTree {
    job;
    workspace;
    service;
    report = { hit: false, restore: '', changed: [], compiled: 0, sources: 0 };
    mode;
    trigger = readTrigger();
    note;
    earlier;
    /** Absent if this tree is not cached at all. */
    cached;
    manifest;
    objects = new Map();
    rebuiltDeps = false;
    built = false;
    constructor(job, workspace, service) {
        this.job = job;
        this.workspace = workspace;
        this.service = service;
        this.mode = ((0,spec_options/* textOf */.b6)(job.build.options, 'cache') ?? 'auto');
        this.note = jobNote('tree', job.build.buildDir);
    }
    async open() {
        const { job } = this;
        const { build, log } = job;
        const opaque = whyOpaque(build.generator.name, job.cmake);
        if (this.mode !== 'off' && !opaque) {
            const key = await cacheKeyOf(job);
            this.cached = { key, tree: new WarmTree(job, this.workspace, key.prefix) };
        }
        const earlier = this.note.read();
        if (earlier && tree_readTreeState(build.buildDir)?.tools === toolsFingerprint(job)) {
            this.earlier = earlier;
            Object.assign(this.report, { hit: earlier.hit, restore: earlier.restore });
            if (this.cached)
                this.take(readManifest(build.buildDir, this.cached.key.prefix));
            log.note(`Cache: ${build.name} goes on in the tree of an earlier step.`);
        }
        else {
            const reason = whyNotRestore(this.mode, this.trigger) ??
                (opaque && `${opaque}, so no restored tree is known to be safe (those of Ninja are cached)`);
            this.report.restore = reason
                ? `cold build: ${reason}`
                : await log.phase('restore', () => this.restore());
            if (!this.manifest)
                this.clear();
            log.note(`Cache: ${this.report.restore}.`);
        }
        this.objects = listObjects(build.buildDir);
    }
    async configure(deps) {
        const { job, cached, manifest, earlier, report } = this;
        const { buildDir } = job.build;
        const tools = toolsFingerprint(job);
        const configured = digest_digest(configureFingerprint(job), deps?.fingerprint);
        this.rebuiltDeps = Boolean(deps?.rebuilt || earlier?.rebuiltDeps);
        this.manifest = undefined; // it is large, and the tree keeps what it needs of it
        if (earlier && tree_readTreeState(buildDir)?.configured === configured && (manifest || !cached)) {
            if (manifest)
                cached?.tree.resume(manifest);
            return job.log.note('An earlier step configured this tree.');
        }
        tree_writeTreeState(job.build, { tools });
        if (!manifest)
            folders_empty(buildDir, files_OWN_FOLDER);
        if (cached) {
            const used = await cached.tree.configure(manifest);
            if (manifest && !used)
                report.restore = 'cold build: configuring the restored tree failed';
            report.hit = used && (earlier?.hit ?? true);
            report.changed = cached.tree.changed;
        }
        else
            await runConfigure(job);
        tree_writeTreeState(job.build, { tools, configured });
    }
    async build() {
        const { job, cached } = this;
        try {
            await (cached ? cached.tree.build(() => runBuild(job)) : runBuild(job));
            this.built = true;
        }
        finally {
            const objects = listObjects(job.build.buildDir);
            this.report.sources = objects.size;
            this.report.compiled = writtenSince(this.objects, objects).length;
        }
    }
    async close() {
        const { job, report, rebuiltDeps } = this;
        let saved = this.earlier?.saved ?? false;
        if (this.built) {
            job.log.note(`Compiled ${report.compiled} of ${(0,errors/* plural */.LS)(report.sources, 'source file')}.`);
            const reason = this.whyNotSave(saved);
            report.save = reason ? `not saved: ${reason}` : await job.log.phase('save', () => this.save());
            saved ||= !reason;
            job.log.note(`Cache: ${report.save}.`);
        }
        else
            await this.cached?.tree.build();
        this.note.write({ hit: report.hit, restore: report.restore, saved, rebuiltDeps });
    }
    installMode() {
        return 'afresh';
    }
    whyNotSave(savedEarlier) {
        const { report, cached } = this;
        // A later step saves again only if it compiled something, not for a command that always runs.
        const rebuilt = savedEarlier
            ? report.compiled > 0
            : !report.hit || this.rebuiltDeps || Boolean(cached?.tree.rebuilt);
        const byPolicy = whyNotSave(this.mode, this.trigger, { ...report, rebuilt });
        return byPolicy ?? (cached ? this.service.unavailable : 'this generator is not cached');
    }
    /** Leaves an empty folder, even if an archive put a link in its place. */
    clear() {
        files_remove(this.job.build.buildDir);
        markOurs(this.job.build.buildDir);
    }
    /** Keeps a manifest, or gives the reason that stands in its place. */
    take(manifest) {
        if (typeof manifest === 'string')
            return manifest;
        this.manifest = manifest;
        return undefined;
    }
    async restore() {
        const { job, service } = this;
        const { key, tree } = this.cached;
        const distrust = () => this.take(trustTree(job.build.buildDir, key.prefix));
        if (!distrust())
            return 'took up the tree that an earlier job left on this machine';
        this.clear();
        if (service.unavailable)
            return `cold build: ${service.unavailable}`;
        const fetching = service.fetch(job, key);
        setImmediate(() => tree.prefetch());
        const found = await fetching;
        if (found.problem)
            return `cold build: the saved tree could not be fetched (${found.problem})`;
        if (found.key) {
            const reason = distrust();
            return reason ? `cold build: ${found.key} was not used, because ${reason}` : `restored ${found.key}`;
        }
        this.report.key = key.parts;
        job.log.note([`The key ${key.prefix} is made of:`, ...key.parts.map((part) => `  ${part.join(': ')}`)].join('\n'));
        return 'cold build: no tree is saved under this key';
    }
    async save() {
        for (const name of ['packages', 'junit.xml'])
            files_remove(commands_ownFile(this.job.build, name));
        const { key, problem } = await this.service.store(this.job, this.cached.key);
        return key ? `saved ${key}` : `not saved: ${problem}`;
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/cmake/diagnostics.ts

const GNU = /^((?:[A-Za-z]:)?[^:]+):(\d+)(?::(\d+))?: (?:fatal )?(error|warning): (.*)$/;
const MSVC = /^\s*(?:\d+>)?(.+?)\((\d+)(?:,(\d+))?\) ?: (?:fatal )?(error|warning) ?((?:[A-Z]+\d+)?: .*?)(?: \[[^\]]*proj\])?$/;
const LINKER = /(?:: (undefined reference to .*|multiple definition of .*)|: (?:fatal )?error (LNK\d+: .*)|^ld(?:\.lld)?: error: (.*))$/;
const CMAKE = /^CMake (Error|Warning|Deprecation Warning|Deprecation Error)(?: \(\w+\))?(?: (?:at|in) (.+?)(?::(\d+))?(?: \(\w+\))?)?:(?: (.*))?$/;
const diagnostics_MOST = 500;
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
        if (this.found[severity].size < diagnostics_MOST)
            this.found[severity].set([file, line, column, message].join('\n'), diagnostic);
    }
}

;// CONCATENATED MODULE: ./src/action/log.ts




/** Prints text that is not ours. Whatever in it looks like a workflow command stays text. */
function say(text) {
    const lines = text.endsWith('\n') ? text : `${text}\n`;
    if (!/^\s*::|##\[/m.test(lines))
        return void process.stdout.write(lines);
    const token = (0,external_node_crypto_.randomUUID)();
    process.stdout.write(`::stop-commands::${token}\n${lines}::${token}::\n`);
}
/** The log of one build: each phase is a group that shows its commands. */
function workflowLog(name) {
    const seconds = new Map();
    let collector = new DiagnosticCollector();
    let current;
    return {
        seconds,
        diagnostics: () => collector.all(),
        current: () => current,
        async phase(phase, work) {
            const started = performance.now();
            current = phase;
            core.startGroup(`${phase} ${name}`.trim());
            try {
                return await work();
            }
            finally {
                core.endGroup();
                seconds.set(phase, (seconds.get(phase) ?? 0) + (performance.now() - started) / 1000);
            }
        },
        command: (command) => say(`[command]${(0,host_process/* describeCommand */.vL)(command)}`),
        output(text) {
            if (!text)
                return;
            if (current === 'deps' || current === 'configure' || current === 'build')
                collector.feed(text);
            say(text);
        },
        note: say,
        notice: (text) => core.notice(name ? `${name}: ${text}` : text),
        forget: () => (collector = new DiagnosticCollector()),
    };
}

;// CONCATENATED MODULE: ./src/action/markdown.ts




/** Text that Markdown and HTML leave as it is. */
function markdown_text(raw) {
    const special = /[&<>"\\`*[\]|~$#@!]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=\w):(?=\/\/)|(?<=www)\./gu;
    return (0,external_node_util_.stripVTControlCharacters)(raw)
        .replace(special, (character) => `&#${character.charCodeAt(0)};`)
        .replace(/\s*[\r\n]\s*/g, ' ');
}
const code = (raw) => `<code>${markdown_text(raw)}</code>`;
/** A block whose fence is longer than any inside it. */
function block(raw, language = '') {
    const content = (0,external_node_util_.stripVTControlCharacters)(raw).trimEnd();
    const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${content}\n${fence}`;
}
/** The cells are Markdown already. */
function table(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
const details = (title, body, open = false) => `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${body}\n\n</details>`;
/** GitHub drops a summary over 1 MiB whole. */
const MOST_BYTES = 1_000_000;
/** Adds as many of the sections as fit to the step's summary. A summary is never worth failing a job for. */
function writeSummary(sections) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    let bytes = 0;
    const fitting = sections.filter((section) => (bytes += Buffer.byteLength(section) + 2) < MOST_BYTES);
    if (fitting.length < sections.length)
        fitting.push('The rest does not fit here; see the log.');
    try {
        external_node_fs_default().appendFileSync(file, `${fitting.join('\n\n')}\n`);
    }
    catch (error) {
        say(`The summary was not written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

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
        ...Object.fromEntries(spec_options/* ITEM_CLASSES */.v9.map((of) => [of, namesIn(of)])),
        container,
        cmany: storeBuilds({ options: spec.options, aliases: spec.aliases, combinations }),
    };
    const onWindows = (0,spec_names/* canonical */.$N)('system', combination.items.system.name) === 'windows' || /windows/i.test(runner.join());
    const limit = limits/* LIMITS */.b.entryCharacters[onWindows ? 'windows' : 'other'];
    const size = JSON.stringify(entry, null, 2).length; // as toJSON() lays it out
    if (size <= limit)
        return entry;
    const fix = 'Move long flags into a toolchain file or a preset, or raise max-jobs.';
    throw new errors/* InputError */.dz(`the entry of ${entry.name} has ${size} characters, and its job can take ${limit}. ${fix}`);
}
/** Expands a spec into the matrix of a workflow. It runs no compiler and no CMake. */
function planMatrix(spec, presets) {
    const combinations = combine(spec, { system: 'linux', architecture: defaultArchitecture, presets });
    const selection = applyRules(spec, combinations.map((combination) => ({ combination })));
    const name = (0,spec_options/* textOf */.b6)(spec.options, 'name');
    if (name)
        selection.kept = pickByName(selection, name);
    refuseEmpty(selection, spec.options);
    const kept = uniqueNames(selection.kept.map(({ combination }) => combination), (combination) => combination.name, (combination) => [spec_options/* ITEM_CLASSES */.v9.map((of) => combination.items[of].value), itemFlags(combination)]);
    const maxJobs = (0,spec_options/* numberOf */.rl)(spec.options, 'max-jobs');
    if (maxJobs === undefined && kept.length > limits/* LIMITS */.b.jobs) {
        const cause = `the items make ${kept.length} builds, and a matrix holds ${limits/* LIMITS */.b.jobs} jobs`;
        throw new errors/* InputError */.dz(`${cause}. Set max-jobs to put several builds in a job, or drop some with rules.`);
    }
    const tooLarge = new errors/* InputError */.dz(`the matrix has more than the ${limits/* LIMITS */.b.outputCharacters} characters that a job's outputs hold. ` +
        'Plan fewer builds, or move long flags into a toolchain file or a preset.');
    if (kept.reduce((sum, combination) => sum + combination.name.length, 0) > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    const builds = kept.map((combination) => {
        const flags = (0,spec_options/* mergeValues */.D3)(spec.options, itemFlags(combination));
        return { combination, runner: pickRunner(combination, flags), container: (0,spec_options/* textOf */.b6)(flags, 'container') };
    });
    const jobs = pack(builds, Math.min(maxJobs ?? limits/* LIMITS */.b.jobs, limits/* LIMITS */.b.jobs));
    const matrix = { include: jobs.map((job) => entryOf(job, spec)) };
    if (JSON.stringify([matrix, kept.map((each) => each.name)]).length > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    return { matrix, builds, dropped: selection.dropped, warnings: selection.warnings };
}

;// CONCATENATED MODULE: ./src/action/plan.ts







const MOST_ROWS = 1000;
function droppedSection(dropped) {
    if (dropped.length === 0)
        return [];
    const rows = dropped.slice(0, MOST_ROWS).map(({ name, reason }) => [code(name), markdown_text(reason)]);
    const more = dropped.length > MOST_ROWS ? `, of which the first ${MOST_ROWS} are shown` : '';
    return [
        details(`${(0,errors/* plural */.LS)(dropped.length, 'combination')} dropped${more}`, table(['Build', 'Reason'], rows)),
    ];
}
function runPlan(spec) {
    const { matrix, builds, dropped, warnings } = planMatrix(spec, presetsOf(projectDirOf(spec.options)));
    for (const warning of warnings)
        core.warning(warning);
    const machines = builds.map(({ runner, container }) => runner.join(', ') + (container ? ` in ${container}` : ''));
    const names = builds.map(({ combination }) => combination.name);
    const headline = `${(0,errors/* plural */.LS)(builds.length, 'build')} in ${(0,errors/* plural */.LS)(matrix.include.length, 'job')}`;
    say([`Planned ${headline}.`, ...names.map((name, at) => `  ${name} on ${machines[at]}`)].join('\n'));
    if ((0,spec_options/* isOn */.Mp)(spec.options, 'explain'))
        for (const { name, reason } of dropped)
            say(`Dropped ${name}: ${reason}.`);
    core.setOutput('matrix', JSON.stringify(matrix));
    core.setOutput('count', matrix.include.length);
    core.setOutput('names', JSON.stringify(names));
    const rows = names.map((name, at) => [code(name), markdown_text(machines[at])]);
    writeSummary([
        `### Planned ${headline}`,
        ...(rows.length > 0 ? [table(['Build', 'Runner'], rows)] : []),
        ...droppedSection(dropped),
    ]);
}

;// CONCATENATED MODULE: ./src/spec/print.ts



const isPlain = (text) => /^[\w@%+=:./^$*?|;-]+$/.test(text) && !/:$/.test(text);
/** Quotes after an empty pair are part of a value, where quotes around all of it would only group a list. */
const literal = (text) => (isPlain(text) ? text : `""${(0,spec_tokens/* quote */.hD)(text)}`);
function printValue(option, value) {
    switch (spec_options/* OPTIONS */.lw[option].kind) {
        case 'variables':
        case 'pairs': {
            const [name, content] = (0,spec_values/* splitPair */.T6)(value);
            return `${name}=${isPlain(content) ? content : (0,spec_tokens/* quote */.hD)(content)}`;
        }
        case 'macros': {
            const escaped = (0,spec_tokens/* mapQuoted */.Th)(value, { source: option }, (stretch) => stretch.replaceAll(',', '\\,'));
            return isPlain(value) ? value : (0,spec_tokens/* quote */.hD)(escaped);
        }
        case 'patterns':
            return isPlain(value) ? value : (0,spec_tokens/* quote */.hD)(value);
        case 'link':
            if (isPlain(value))
                return value;
            return /^(LINKER:)?SHELL:/.test(value) ? (0,spec_tokens/* quote */.hD)(value) : literal(value);
        default:
            return literal(value);
    }
}
/** Text that `readValues` turns back into these values. */
function printValues(option, values) {
    if ((0,spec_options/* isSingle */.vX)(option))
        return isPlain(values[0]) || option === 'run' ? values[0] : (0,spec_tokens/* quote */.hD)(values[0]);
    if (spec_options/* OPTIONS */.lw[option].kind === 'words') {
        const text = values.map(literal).join(' ');
        return isPlain(text) ? text : (0,spec_tokens/* quote */.hD)(text);
    }
    const list = values.map((value) => printValue(option, value)).join(',');
    // In outer quotes, no comma of a list can be taken for the start of an item.
    const isGrouped = ['names', 'patterns'].includes(spec_options/* OPTIONS */.lw[option].kind) && !isPlain(list);
    return isGrouped || !list ? (0,spec_tokens/* quote */.hD)(list) : list;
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
    const name = /[,'"]/.test(value) ? quote(value) : value;
    return words.length > 0 ? `${name}: ${words.join(' ')}` : name;
}

;// CONCATENATED MODULE: ./src/action/repeat.ts






const REPEATED = [
    ...(0,spec_options/* optionsIn */.Im)('flags'),
    'project-dir',
    'deps',
    'targets',
    'test',
    'ctest-args',
    'package',
    'run',
    'plain-names',
];
/** The `cmany` command that makes the same build in a checkout on a laptop. It does not depend on `cmany.yml`. */
function repeatCommand(build, goal, workspace) {
    const { planned, spec, compiler } = build;
    const values = (0,spec_options/* pickValues */.ME)(build.options, REPEATED);
    for (const name of ['cflags', 'cxxflags']) {
        values[name] &&= values[name].flatMap((word) => Object.hasOwn(spec.aliases, word) ? expandAlias(word, compiler, spec.aliases) : [word]);
    }
    for (const name of ['project-dir', 'deps', 'toolchain']) {
        values[name] &&= values[name].map((file) => external_node_path_default().isAbsolute(file) && isInside(workspace, file)
            ? withSlashes(external_node_path_default().relative(workspace, file)) || '.'
            : file);
    }
    const items = spec_options/* ITEM_CLASSES */.v9.filter((of) => of === 'variant' ? planned.items.variant.name !== 'none' : !planned.implied.includes(of));
    const words = [
        ...items.flatMap((of) => [`-${spec_options/* OPTIONS */.lw[(0,spec_options/* optionOfClass */.Zp)(of)].short}`, planned.items[of].value]),
        ...printOptions(values),
        // Only a build that is asked for by name is taken to be on its own runner or in its container.
        ...((values.runner ?? values.container) ? ['--name', planned.name] : []),
    ];
    return ['cmany', goal, '--no-default-config', ...words].map(spec_tokens/* shellQuote */.ZL).join(' ');
}

;// CONCATENATED MODULE: ./src/action/summary.ts


const MOST_TESTS = 20;
const MOST_OUTPUT = 4000;
/** The log has the long key. */
const withoutKey = (line) => line.replace(/cmany-v\d+-\S+/, 'the tree');
function summary_sizeOf(bytes) {
    return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
function describeTests({ notRun, passed, failed, skipped }) {
    if (notRun)
        return `not run: ${notRun}`;
    return `${passed} passed, ${failed.length} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}
function summarize({ build, cmakeVersion, repeat, seconds, cache, results, artifacts, failure, }) {
    const words = (list) => list.map(code).join(' ');
    const artifact = (each) => each && `${code(each.name)}, ${summary_sizeOf(each.size)}`;
    const facts = [
        [
            'Compiler',
            `${markdown_text(build.compiler.name)}, with CMake ${markdown_text(cmakeVersion)} and ${markdown_text(build.generator.name)}`,
        ],
        ['Variables', words(build.variables.map(({ name, value }) => `${name}=${value}`))],
        ['Macros', words(build.defines)],
        ['C flags', words(build.cflags)],
        ['C++ flags', words(build.cxxflags)],
        ['Link options', words([...build.ldflags, ...build.linkFeatures])],
        ['Time', [...seconds].map(([phase, time]) => `${phase} ${time.toFixed(1)} s`).join(', ')],
        [
            'Cache',
            [cache.restore, cache.save].flatMap((line) => (line ? [markdown_text(withoutKey(line))] : [])).join('<br>'),
        ],
        ['Changed', cache.hit ? markdown_text((0,errors/* listSome */.XT)(cache.changed, 10)) || 'nothing' : undefined],
        [
            'Compiled',
            seconds.has('build') ? `${cache.compiled} of ${(0,errors/* plural */.LS)(cache.sources, 'source file')}` : undefined,
        ],
        ['Tests', results.tests && markdown_text(describeTests(results.tests))],
        ['Artifact', artifact(artifacts.install)],
        ['Packages', artifact(artifacts.packages)],
    ];
    const failed = results.tests?.failed ?? [];
    return [
        `### ${failure ? '❌' : '✅'} ${markdown_text(build.name)}`,
        ...(failure ? [`**Failed:** ${markdown_text(failure.message)}`] : []),
        ...(failure?.excerpt ? [block(failure.excerpt)] : []),
        table(['Build', markdown_text(build.planned.name)], facts.flatMap(([name, value]) => (value ? [[name, value]] : []))),
        ...failed
            .slice(0, MOST_TESTS)
            .map(({ name, output }, at) => details(`Failed test ${code(name)}`, block(output.slice(-MOST_OUTPUT) || '(no output)'), at < 3)),
        ...(failed.length > MOST_TESTS ? [`${failed.length - MOST_TESTS} more tests failed; see the log.`] : []),
        ...(cache.key
            ? [
                details('What the cache key is made of', table(['Part', 'Value'], cache.key.map((part) => part.map(markdown_text)))),
            ]
            : []),
        'To repeat this build in a checkout:',
        block(repeat, 'sh'),
    ];
}

;// CONCATENATED MODULE: ./src/action/build.ts



















const EXCERPT_LINES = 40;
/** The part of a failed phase's output that says why. */
function excerptOf(error, log) {
    if (!(error instanceof BuildError) || !error.tail)
        return undefined;
    const start = error.tail.search(log.current() === 'configure' ? /^CMake Error/m : /^(?!FAILED).*\berror\b/m);
    const lines = error.tail
        .slice(Math.max(start, 0))
        .trimEnd()
        .split('\n')
        .map((line) => line.slice(0, 300));
    return (start < 0 ? lines.slice(-EXCERPT_LINES) : lines.slice(0, EXCERPT_LINES * 2)).join('\n');
}
async function buildOne(build, { goal, workspace, transfers, cache, several }) {
    const artifactName = artifactNameOf(build, several);
    const log = workflowLog(build.name);
    const job = { build, cmake: await findCMake(build.environment), log, parallel: jobsOf(build.options) };
    const tree = new CachedTree(job, workspace, cache);
    const outcome = {
        build,
        cmakeVersion: job.cmake.version,
        repeat: repeatCommand(build, goal, workspace),
        seconds: log.seconds,
        cache: tree.report,
        results: {},
        artifacts: {},
    };
    try {
        await runPipeline(job, goal, tree, outcome.results, () => uploadResults(job, transfers, artifactName, outcome.results, outcome.artifacts));
    }
    catch (error) {
        if (error instanceof host_process/* Interrupted */.j$)
            throw error;
        outcome.failure = { message: explainError(error), excerpt: excerptOf(error, log) };
        // A folded group would hide why the job is red.
        if (outcome.failure.excerpt)
            say(outcome.failure.excerpt);
    }
    return { ...outcome, diagnostics: log.diagnostics() };
}
function outputsOf({ build, cache, artifacts, results }) {
    return {
        name: build.planned.name,
        'full-name': build.name,
        'build-dir': build.buildDir,
        'install-dir': build.installDir,
        'cache-hit': cache.hit,
        compiled: cache.compiled,
        'artifact-name': artifacts.install?.name ?? '',
        'artifact-id': artifacts.install?.id ?? '',
        'packages-artifact-name': artifacts.packages?.name ?? '',
        junit: results.tests?.junit ?? '',
    };
}
/** Makes the step's builds one after another, each with all cores. A failure does not stop the others. */
async function runBuilds(goal, { spec, entry }, transfers) {
    const workspace = process.cwd();
    const combinations = entry?.combinations ?? combineHere(spec);
    if ((0,spec_options/* isOn */.Mp)(spec.options, 'setup', process.env.RUNNER_ENVIRONMENT === 'github-hosted'))
        await setUp(spec, combinations, workflowLog(''));
    const { kept, dropped, skipped, warnings } = await resolveBuilds(spec, combinations, entry ? 'entry' : 'items');
    for (const warning of entry ? [] : warnings)
        core.warning(warning);
    for (const { name, reason } of [...skipped, ...((0,spec_options/* isOn */.Mp)(spec.options, 'explain') ? dropped : [])])
        say(`Skipped ${name}: ${reason}.`);
    const outcomes = [];
    const step = { goal, workspace, transfers, cache: new CacheService(transfers), several: kept.length > 1 };
    for (const build of kept)
        outcomes.push(await buildOne(build, step));
    const outputs = outcomes.map(outputsOf);
    for (const [name, value] of Object.entries(outputs[0] ?? {}))
        core.setOutput(name, value);
    core.setOutput('builds', JSON.stringify(outputs));
    annotate(outcomes, workspace);
    writeSummary([...outcomes.flatMap(summarize), ...droppedSection([...skipped, ...dropped])]);
    const failures = outcomes.flatMap(({ build, failure }) => failure ? [`${build.planned.name}: ${failure.message}`] : []);
    if (failures.length > 0)
        throw new errors/* UserError */.yo(failures.join('\n'));
}

;// CONCATENATED MODULE: ./src/spec/argv.ts




/** The arguments in `CMANY_ARGS` or in the `args` input. */
function splitArguments(text, source) {
    (0,spec_values/* checkText */.qW)(text, { source });
    const uncommented = text.replace(/^[ \t]*#.*/gm, '');
    let line = 1;
    let counted = 0;
    return (0,spec_tokens/* shellWords */.CH)(uncommented, { source }).map(({ text: word, start }) => {
        for (; counted < start; counted++)
            if (uncommented[counted] === '\n')
                line++;
        return { text: word, place: { source, line } };
    });
}
function parseArguments(args, among = spec_options/* OPTION_NAMES */.TM) {
    const settings = [];
    const positionals = [];
    for (let at = 0; at < args.length; at++) {
        const { text: typed, place } = args[at];
        if (typed === '--') {
            positionals.push(...args.slice(at + 1).map((argument) => argument.text));
            break;
        }
        const word = (0,spec_tokens/* straighten */.WC)(typed.slice(0, 1)) + typed.slice(1);
        if (!/^-./.test(word)) {
            positionals.push(typed);
            continue;
        }
        const { option, attached } = (0,spec_options/* requireOption */.Ve)(word, among, place);
        const text = attached ?? (spec_options/* OPTIONS */.lw[option].kind === 'switch' ? 'true' : args[++at]?.text);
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
    throw new errors/* InputError */.dz(`"${positionals[0]}" belongs to no option. ${fix}`, { source });
}

;// CONCATENATED MODULE: ./src/spec/lines.ts




/** Whether an input holds a YAML or JSON list as text. */
function looksLikeList(option, text) {
    if ((0,spec_options/* isSingle */.vX)(option))
        return false;
    const content = text.replace(/^[ \t]*#.*/gm, '').trim();
    // A pattern may well start with a character class.
    const opening = spec_options/* OPTIONS */.lw[option].kind === 'patterns' ? /^\[\s*["'\]]/ : /^\[/;
    return /^-\s/.test(content) || (opening.test(content) && content.endsWith(']'));
}
/** Reads an action input: one item or value a line, with `#` comment lines and `\` continuations. */
function readLines(option, text) {
    (0,spec_values/* checkText */.qW)(text, { source: option });
    if ((0,spec_options/* isSingle */.vX)(option))
        return [{ option, text, place: { source: option } }];
    const settings = [];
    const lines = text.split(/\r\n|\r|\n/);
    for (let at = 0; at < lines.length; at++) {
        const line = at + 1;
        let content = lines[at].trim();
        if (content.startsWith('#'))
            continue;
        while (/(^|[\s,'"])\\$/.test(content))
            content = `${content.slice(0, -1)} ${lines[++at] ?? ''}`.trim();
        if (!content)
            continue;
        const setting = { option, text: content, place: { source: option, line, text: content } };
        refuseJoinedLines(setting);
        settings.push(setting);
    }
    return settings;
}
/** `A=1 B=2` is nearly always two lines that a folded block joined, but it would read as one value. */
function refuseJoinedLines({ option, text, place }) {
    if (option !== 'cmake-vars' && option !== 'defines')
        return;
    const tokens = (0,spec_tokens/* words */.aL)(text, place);
    const assignment = text.startsWith('-D') ? /^-D\w+(:\w+)?=/ : /^[A-Za-z_]\w*(:\w+)?=/;
    const second = tokens.find((token, at) => at > 0 && assignment.test(token.text) && !/,$|^-D$/.test(tokens[at - 1].text));
    if (!second)
        return;
    const fix = 'Put it after a comma or on its own line of a "|" block, or put quotes around the whole value.';
    throw new errors/* InputError */.dz(`"${second.text}" would become part of the value before it. ${fix}`, place);
}

;// CONCATENATED MODULE: ./src/action/inputs.ts









/** Unlike `core.getInput`, this keeps the first line's indentation, and so the line numbers. */
const input = (name) => process.env[`INPUT_${name.toUpperCase()}`] ?? '';
async function readSettings() {
    const settings = [];
    for (const option of spec_options/* OPTION_NAMES */.TM) {
        const text = spec_options/* OPTIONS */.lw[option].input ? input(option) : '';
        if (!text.trim())
            continue;
        (0,spec_values/* checkText */.qW)(text, { source: option });
        const given = looksLikeList(option, text)
            ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(560)]).then(__webpack_require__.bind(__webpack_require__, 15560))).parseList(option, text)
            : readLines(option, text);
        for (const setting of given)
            settings.push(setting);
    }
    const allowed = spec_options/* OPTION_NAMES */.TM.filter((name) => spec_options/* OPTIONS */.lw[name].group !== 'terminal' || name === 'explain');
    return settings.concat(parseOptions(input('args'), 'args', allowed));
}
async function readInputs() {
    const commands = ['plan', ...GOALS];
    const typed = input('command').trim().toLowerCase() || 'install';
    const command = commands.find((each) => each === typed);
    if (!command) {
        const hint = typed === 'test' ? ' To run tests, set test: true.' : (0,errors/* suggest */.ZA)(typed, commands);
        throw new errors/* InputError */.dz(`there is no such command.${hint}`, { source: 'command', text: typed });
    }
    const settings = await readSettings();
    const entry = command === 'plan' ? undefined : readEntry(input('matrix').trim());
    const items = settings.find(({ option }) => spec_options/* OPTIONS */.lw[option].group === 'items' || option === 'presets');
    if (entry && items && !settings.some(({ option }) => option === 'name')) {
        const fix = 'Move the items to the planning step; or, to build them here, add matrix: "{}" to this step.';
        throw new errors/* InputError */.dz(`this job's matrix entry already says what to build. ${fix}`, items.place);
    }
    if (entry && !items) {
        // The entry already holds what cmany.yml said.
        const own = settings.some(({ option }) => option === 'config-file')
            ? await loadSpec(settings, false)
            : buildSpec([{ settings, aliases: entry.aliases }]);
        const spec = {
            ...own,
            options: (0,spec_options/* mergeValues */.D3)(entry.options, own.options),
            aliases: { ...entry.aliases, ...own.aliases },
        };
        return { command, spec, entry };
    }
    // As on the command line, CMANY_ARGS comes between the file and the inputs.
    const session = parseOptions(process.env.CMANY_ARGS ?? '', 'CMANY_ARGS', spec_options/* OPTION_NAMES */.TM);
    return { command, spec: await loadSpec([...session, ...settings]) };
}

;// CONCATENATED MODULE: ./src/action/run.ts







async function run(transfers) {
    // Left alone, V8 lets garbage grow to several times the live data, in memory that the compilers need.
    (0,external_node_v8_.setFlagsFromString)('--heap-growing-percent=15');
    (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
    const signalStatus = (0,signals.stopChildrenOnSignal)();
    try {
        if (process.env.GITHUB_WORKSPACE)
            process.chdir(process.env.GITHUB_WORKSPACE);
        const inputs = await readInputs();
        if (inputs.command === 'plan')
            runPlan(inputs.spec);
        else
            await runBuilds(inputs.command, inputs, transfers);
    }
    catch (error) {
        core.setFailed(explainError(error));
    }
    await transfers.close();
    process.exitCode = signalStatus() ?? process.exitCode;
}


/***/ }),

/***/ 72272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 2147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ parseParts),
/* harmony export */   m: () => (/* binding */ parseItems)
/* harmony export */ });
/* harmony import */ var _aliases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72272);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17800);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23665);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11705);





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

/***/ 23665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17800);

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

/***/ 60005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   SD: () => (/* binding */ variableIn),
/* harmony export */   T6: () => (/* binding */ splitPair),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vj: () => (/* binding */ relativeToPlace),
/* harmony export */   qW: () => (/* binding */ checkText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _aliases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72272);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17800);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49043);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23665);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11705);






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


/***/ })

};
