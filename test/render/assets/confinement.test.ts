import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { afterAll, describe, expect, test } from 'vitest';
import { ScenePlayer } from '../../../render/scenes/player.ts';
import { postedScene, readSceneUnder } from '../../../render/scenes/source.ts';
import { fontFile } from '../../../render/media/vector-fonts.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { defineScene } from '../../../src/scene/scene.ts';
import { COUNTER, ffmpeg } from '../clips/made-clips.ts';

const top = mkdtempSync(join(tmpdir(), 'kinora-confined-'));
afterAll(() => rmSync(top, { recursive: true }));
const root = join(top, 'root');

function save(name, content) {
  mkdirSync(dirname(join(top, name)), { recursive: true });
  writeFileSync(join(top, name), content);
}

const scene = (more) => JSON.stringify({ version: 1, width: 16, height: 16, duration: 100, actors: [], ...more });
const showing = (actor, more = {}) => scene({ actors: [actor], ...more });
const dataUrl = (content) => `data:;base64,${Buffer.from(content).toString('base64')}`;
const svg = (href) => `<svg xmlns="http://www.w3.org/2000/svg"><image href="${href}" width="4" height="4"/></svg>`;
const lottieOf = (name) => {
  const json = { v: '5.7.0', fr: 10, ip: 0, op: 1, w: 8, h: 8, layers: [] };
  return JSON.stringify({ ...json, assets: [{ id: 'a', w: 4, h: 4, u: '', p: name }] });
};

ffmpeg(top, `${COUNTER} -pix_fmt yuv420p clip.mp4`);
ffmpeg(top, '-f lavfi -i sine=d=0.1 sound.wav');
const FILES = {
  png: await sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
  srt: '1\n00:00:00,000 --> 00:00:01,000\nHello\n',
  ttf: fontFile('Lora', 400, false),
  json: scene({}),
  mp4: readFileSync(join(top, 'clip.mp4')),
  wav: readFileSync(join(top, 'sound.wav')),
};
for (const [type, content] of Object.entries(FILES)) {
  for (const name of ['root/in', 'root/sub/in', 'root/.hidden', 'root/.git/in', 'outside/there', 'root-2/there']) {
    save(`${name}.${type}`, content);
  }
  for (const name of ['there', 'absent']) {
    symlinkSync(join(top, `outside/${name}.${type}`), join(root, `link-${name}.${type}`));
  }
  symlinkSync(`sub/in.${type}`, join(root, `alias.${type}`));
  symlinkSync(`.hidden.${type}`, join(root, `unhidden.${type}`));
}
symlinkSync(join(top, 'outside'), join(root, 'door'));
symlinkSync(top, join(root, 'up'));

/** Plays a source as a job would, and gives its warnings. */
async function play(source, paramTexts = {}) {
  const warnings = [];
  const settings = { seed: 0, transparent: false, params: {}, paramTexts };
  const player = await ScenePlayer.open(source, settings, (warning) => warnings.push(warning));
  await player.survey(1);
  await player.paint(0);
  return warnings;
}

const post = (content, paramTexts?) => play(postedScene(content, root), paramTexts);

/** The message of a refusal. */
async function refusal(playing) {
  const error = await playing.then(
    () => expect.unreachable('it was played'),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** Each place where a scene can name a file: the type that belongs there, and how to post it. */
const PLACES = {
  'an image': ['png', (source) => post(showing({ type: 'image', source }))],
  "an actor's content": ['png', (source) => post(showing({ type: 'group', content: { type: 'image', source } }))],
  'a parameter': [
    'png',
    (name) => post(showing({ type: 'image', source: '{{p}}' }, { params: { p: { type: 'asset' } } }), { p: name }),
  ],
  "an SVG's image": ['png', (name) => post(showing({ type: 'image', source: dataUrl(svg(name)) }))],
  "a Lottie's image": ['png', (name) => post(lottieOf(name))],
  "an archive's image": ['png', (name) => post(zipSync({ 'a/one.json': Buffer.from(lottieOf(name)) }))],
  "a nested scene's image": [
    'png',
    (source) => post(showing({ type: 'nestedScene', scene: dataUrl(showing({ type: 'image', source })) })),
  ],
  'a ClutterScript texture': [
    'png',
    (filename) => {
      const children = [{ type: 'ClutterTexture', filename }];
      return post(JSON.stringify([{ id: 'stage', type: 'ClutterStage', width: 16, height: 16, children }]));
    },
  ],
  captions: ['srt', (source) => post(showing({ type: 'captions', source }))],
  "a scene's font": ['ttf', (file) => post(scene({ fonts: { Brand: file } }))],
  "a text's font": ['ttf', (fontFamily) => post(showing({ type: 'text', text: 'a', fontFamily }))],
  'a nested scene': ['json', (name) => post(showing({ type: 'nestedScene', scene: name }))],
  'a video': ['mp4', (source) => post(showing({ type: 'video', source }))],
  'a sound': ['wav', (audio) => post(scene({ script: [{ audio }] }))],
};

const RELATIVE_WAYS = ['../outside/', 'sub/../../outside/', '..\\outside\\', '../root-2/', 'door/', 'link-'];
const WHOLE_WAYS = [`${top}/outside/`, `${pathToFileURL(top)}/outside/`];

describe.each(Object.entries(PLACES))('%s', (_, [type, postNaming]) => {
  test('may be a file in the root, or a link to one', async () => {
    for (const name of ['in', 'sub\\in', 'sub/../in', 'alias']) await postNaming(`${name}.${type}`);
  });

  test('is refused outside the root, in the same words whether or not the file exists', async () => {
    for (const way of [...RELATIVE_WAYS, ...WHOLE_WAYS]) {
      const [there, absent] = [
        await refusal(postNaming(`${way}there.${type}`)),
        await refusal(postNaming(`${way}absent.${type}`)),
      ];
      // Long names and data URLs are cut short, and the names differ in length.
      const words = (message) => message.replace(/"[^"]*"|there\.|absent\.|:\d+/g, '');
      expect(there).toContain('root folder');
      expect(words(there)).toBe(words(absent));
      if (RELATIVE_WAYS.includes(way)) expect(there).not.toContain(top);
    }
  });

  test('is refused if it is hidden, or if its name would confirm where the root is', async () => {
    for (const name of ['.hidden', '.git/in', 'unhidden', '../root/in', 'up/root/in', `${root}/in`]) {
      expect(await refusal(postNaming(`${name}.${type}`))).toContain('root folder');
    }
  });

  test.each([
    'PASSWORD=swordfish',
    '{ "swordfish": 1 }',
    '{ "version": 1, "swordfish": "x" }',
    '[{ "type": "swordfish" }]',
    '{ swordfish',
    '<swordfish/>',
    '<a><swordfish></a>',
    Buffer.from('swordfishé', 'latin1'),
  ])('quotes nothing from a file that holds %s', async (content) => {
    save(`root/notes.${type}`, content);
    const message = await refusal(postNaming(`notes.${type}`));
    expect(message).toContain(`notes.${type}`);
    expect(message).not.toContain('swordfish');
    expect(message).not.toContain(top);
  });
});

test('no URL is fetched', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end(FILES.png)).on('connection', () => connections++);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}/a`;
  try {
    for (const [type, postNaming] of Object.values(PLACES)) await refusal(postNaming(`${url}.${type}`));
    const playlist = `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${url}.ts\n#EXT-X-ENDLIST\n`;
    save('root/remote.m3u8', playlist);
    await refusal(post(showing({ type: 'video', source: 'remote.m3u8' })));
    // Connections are accepted in order, so any that came before this one are counted by now.
    await (await fetch(url)).arrayBuffer();
    expect(connections).toBe(1);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test.each([
  ['list.m3u8', '#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n../outside/there.mp4\n#EXT-X-ENDLIST\n'],
  ['list.mp4', "ffconcat version 1.0\nfile 'door/there.mp4'\n"],
])('the playlist %s is not played as a clip', async (name, playlist) => {
  save(`root/${name}`, playlist);
  for (const source of [name, dataUrl(playlist)]) {
    const message = await refusal(post(showing({ type: 'video', source })));
    expect(message).toMatch(/is a playlist|is not video or audio/);
    expect(message).not.toContain(top);
  }
});

test('references start beside the file that holds them, and may climb as far as the root', async () => {
  for (const [name, content] of [
    ['logo.svg', svg],
    ['logo.json', lottieOf],
  ]) {
    const posting = () => post(showing({ type: 'image', source: `sub/${name}` }));
    save(`root/sub/${name}`, content('../in.png'));
    await posting();
    save(`root/sub/${name}`, content('../../outside/there.png'));
    expect(await refusal(posting())).toContain(`sub/${name} refers to "../../outside/there.png"`);
  }
});

test('a fault in captions or in a nested scene is still shown', async () => {
  save('root/faulty.srt', '1\n00:00:02,000 --> 00:00:01,000\nHello\n');
  save('root/faulty.json', showing({ type: 'rectangel' }));
  expect(await refusal(PLACES.captions[1]('faulty.srt'))).toContain('faulty.srt:2: found');
  expect(await refusal(PLACES['a nested scene'][1]('faulty.json'))).toMatch(/faulty\.json:1:.*"rectangel"/);
});

describe('data only', () => {
  const effects = [{ type: 'shader', glsl: 'vec4 effect(vec2 uv) { return vec4(1); }' }];
  const shaded = { type: 'rectangle', width: 4, height: 4, effects };
  const nesting = (name, more?) => showing({ type: 'nestedScene', scene: name }, more);
  save('root/shaded.json', showing(shaded));
  save('root/system.json', scene({ systemFonts: true }));

  test.each([
    ['on an actor', showing(shaded)],
    ['set by the script', showing({ type: 'group', id: 'a' }, { script: [{ set: 'a', to: { effects } }] })],
    ['in an inner scene', nesting('inner', { scenes: { inner: { actors: [shaded] } } })],
    ['in a nested file', nesting('shaded.json')],
    ['in a nested data URL', nesting(dataUrl(showing(shaded)))],
    ['in a series', showing({ type: 'series', scenes: ['shaded.json'] })],
    [
      'in ClutterScript',
      JSON.stringify([
        { type: 'ClutterStage', children: [{ type: 'ClutterActor', effects: [{ type: 'ClutterShaderEffect' }] }] },
      ]),
    ],
    ['in a Lottie', JSON.stringify({ ...JSON.parse(lottieOf('in.png')), layers: [{ ef: [{ mn: 'SkSL Shader' }] }] })],
  ])('refuses a shader %s', async (_, text) => {
    expect(await refusal(post(text))).toContain('a shader is code');
  });

  test('refuses a shader that a parameter asks for', async () => {
    const params = { kind: { type: 'string', default: 'blur' } };
    const text = showing({ ...shaded, effects: [{ type: '{{kind}}' }] }, { params });
    await post(text);
    expect(await refusal(post(text, { kind: 'shader' }))).toContain('a shader is code');
  });

  test.each([
    scene({ systemFonts: true }),
    nesting('inner', { scenes: { inner: { systemFonts: true } } }),
    nesting('system.json'),
  ])('refuses system fonts in %s', async (text) => {
    expect(await refusal(post(text))).toContain('systemFonts is true, expected false');
  });

  test('refuses code', async () => {
    save('root/code.ts', 'export default 1');
    expect(await refusal(post(nesting('code.ts')))).toContain('is a module');
    const source = { kind: 'object', scene: defineScene({ width: 1, height: 1, play() {} }), baseDir: root, files: [] };
    expect(await refusal(play({ ...source, root, dataOnly: true }))).toContain('the scene is code');
  });

  test("holds for what a parameter brings into the operator's own scene, which may itself have shaders", async () => {
    save('root/frame.json', nesting('{{inner}}', { params: { inner: { type: 'asset' } } }));
    const source = await readSceneUnder(root, 'frame.json');
    await play(source, { inner: 'shaded.json' });
    await play(source, { inner: join(root, 'in.json') });
    expect(await refusal(play(source, { inner: dataUrl(showing(shaded)) }))).toContain('a shader is code');
    expect(await refusal(play(source, { inner: '../outside/there.json' }))).toContain('root folder');
  });
});

test('a scene is read only from under the root, and goes by its name there', async () => {
  expect(await readSceneUnder(root, join(root, 'sub/in.json'))).toMatchObject({ name: 'sub/in.json', root });
  for (const name of ['../outside/there.json', 'link-there.json', '.hidden.json']) {
    expect(await refusal(readSceneUnder(root, name))).toContain('root folder');
  }
});
