// GraphML, with coordinates in plain keys (networkx, igraph, Gephi, OGDF) or in the geometry of yEd and yFiles.
import { InputError } from '../../../games/errors';
import { type Reader, partsOf } from '../part';
import { GraphBuilder, type Vertex } from './builder';
import { refuseManyGraphs } from './limits';
import { withoutNoise } from './scanning';
import { type XmlElement, walkXml } from './xml';

interface OpenNode {
  vertex: Vertex;
  data: Map<string, string>;
  /** What yEd draws, by the names that `describe` knows. */
  drawn: Map<string, string>;
}

function required({ name, attributes, line }: XmlElement, key: string): string {
  const value = attributes[key];
  if (value === undefined) throw new InputError(`line ${line}: this <${name}> has no ${key}`);
  return value;
}

/** The <data> of a node or an edge that holds this element, if any. What is inside it is no part of the graph's structure. */
function dataAround({ parent }: XmlElement): XmlElement | undefined {
  let found;
  for (let element = parent; element; element = element.parent) if (element.name === 'data') found = element;
  return found;
}

const STANDARD_ATTRIBUTE = /^(id|source|target|directed|(source|target)port|(parse|yfiles)\..*|xmlns.*|x(link|si):.*)$/;

/** Some programs put their data in attributes, where the standard has <data>. */
const ownAttributes = ({ attributes }: XmlElement): [key: string, value: string][] =>
  Object.entries(attributes).flatMap(([key, value]) => (value && !STANDARD_ATTRIBUTE.test(key) ? [[key, value]] : []));

class GraphmlVisitor {
  readonly graphs: GraphBuilder[] = [];
  private readonly keyNames = new Map<string, string>();
  private readonly nodeDefaults = new Map<string, string>();
  private readonly nodes = new Map<XmlElement | undefined, OpenNode>();

  open(element: XmlElement): void {
    const { name, attributes, line, parent } = element;
    if (dataAround(element)) return;
    const graph = this.graphs.at(-1);
    if (name === 'key' && attributes['attr.name']) this.keyNames.set(required(element, 'id'), attributes['attr.name']);
    else if (name === 'hyperedge')
      throw new InputError(`line ${line}: hyperedges are not read, only edges with two ends`);
    else if (name === 'locator')
      throw new InputError(`line ${line}: a <locator> points to another file, which is not read`);
    else if (name === 'graph' && !parent?.parent) refuseManyGraphs(this.graphs.push(new GraphBuilder('GraphML')));
    else if (name === 'node' || name === 'edge') {
      if (!graph || parent?.name !== 'graph') throw new InputError(`line ${line}: this <${name}> is not in a <graph>`);
      if (name === 'node') this.openNode(element, graph);
      else {
        graph.addEdge(required(element, 'source'), required(element, 'target'), line);
        for (const [key] of ownAttributes(element)) graph.leaveOut(key);
        graph.directed ||= attributes.directed
          ? /true|1/.test(attributes.directed)
          : parent.attributes.edgedefault === 'directed';
      }
    } else if (parent?.name === 'graph' && !['data', 'desc'].includes(name)) graph?.leaveOut(`<${name}>`);
  }

  close(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const text = element.text || (attributes.value ?? '');
    const around = dataAround(element);
    const graph = this.graphs.at(-1);
    if (name === 'default' && parent?.name === 'key' && /^(node|all)$/.test(parent.attributes.for ?? 'all')) {
      const key = this.nameOf(parent.attributes.id);
      if (/^[xy]$/i.test(key)) this.nodeDefaults.set(key, text);
    }
    if (!graph) return;
    if (around) this.closeDrawn(element, around, graph);
    else if (name === 'data' && (text.trim() !== '' || !text.includes('\n'))) {
      const key = this.nameOf(attributes.key);
      if (parent?.name === 'edge' && text !== '') graph.leaveOut(key);
      else if (text !== '' || key === 'label') this.nodes.get(parent)?.data.set(key, text);
    } else if (name === 'node') {
      const { vertex, data, drawn } = this.nodes.get(element)!;
      graph.setAttributes(vertex, [...drawn, ...data]);
      this.nodes.delete(element);
    }
  }

  /** A file written by hand may not declare its keys. */
  private nameOf(key = ''): string {
    return this.keyNames.get(key) ?? key;
  }

  private openNode(element: XmlElement, graph: GraphBuilder): void {
    const holder = this.nodes.get(element.parent!.parent);
    if (holder) holder.vertex.isGroup = true;
    const vertex = graph.addVertex(required(element, 'id'), element.line);
    const data = new Map(this.nodeDefaults);
    for (const [key, value] of ownAttributes(element)) data.set(key, value);
    this.nodes.set(element, { vertex, data, drawn: new Map() });
  }

  private closeDrawn({ name, attributes, text }: XmlElement, around: XmlElement, graph: GraphBuilder): void {
    if (around.parent?.name === 'edge' && (name === 'Point' || name === 'Bend')) graph.leaveOut('bends');
    const drawn = this.nodes.get(around.parent)?.drawn;
    if (!drawn) return;
    if ((name === 'Geometry' || name === 'RectD') && !drawn.has('graphics.x')) {
      // The corner is given, and edges aim at the centre.
      const { x, y, width, height, X = x, Y = y, Width = width, Height = height } = attributes;
      drawn.set('graphics.x', String(withoutNoise(Number(X) + Number(Width ?? 0) / 2)));
      drawn.set('graphics.y', String(withoutNoise(Number(Y) + Number(Height ?? 0) / 2)));
      graph.yPointsDown = true;
    } else if (['NodeLabel', 'Label', 'Label.Text'].includes(name) && !drawn.has('label')) {
      const label = (attributes.Text ?? text).trim();
      if (label !== '') drawn.set('label', label);
    }
  }
}

export const readGraphml: Reader = ([{ text }]) => {
  const visitor = new GraphmlVisitor();
  walkXml(text, visitor);
  if (visitor.graphs.length === 0) throw new InputError('the GraphML file holds no <graph>');
  return partsOf(
    'graph',
    visitor.graphs.map((graph) => () => graph.toSource()),
  );
};
